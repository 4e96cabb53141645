<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hepgui-project">
    <comment>hepgui project</comment>
    <sub-class-of type="application/json"/>
    <icon name="hepgui"/>
    <glob pattern="*.hepgui"/>
  </mime-type>
</mime-info>
