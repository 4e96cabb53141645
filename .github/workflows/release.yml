name: Release builds

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The Linux build runs on systems at least as new as the one that built it.
        os: [windows-latest, ubuntu-22.04, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE_BASE64 }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"

      - name: Install NSIS
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress

      - name: Prepare signing (optional)
        if: runner.os == 'Windows' && env.CERTIFICATE != ''
        shell: pwsh
        env:
          PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
          TIMESTAMP_URL: ${{ vars.TIMESTAMP_URL }}
        run: |
          $file = Join-Path $env:RUNNER_TEMP certificate.pfx
          [IO.File]::WriteAllBytes($file, [Convert]::FromBase64String($env:CERTIFICATE))
          $password = ConvertTo-SecureString $env:PASSWORD -AsPlainText -Force
          $certificate = Import-PfxCertificate $file -CertStoreLocation Cert:\CurrentUser\My -Password $password
          Remove-Item $file
          $tool = (Get-Item "${env:ProgramFiles(x86)}\Windows Kits\10\bin\*\x64\signtool.exe")[-1]
          $stamp = if ($env:TIMESTAMP_URL) { "/tr $env:TIMESTAMP_URL /td SHA256" } else { "" }
          "HEPGUI_SIGN=`"$tool`" sign /fd SHA256 /sha1 $($certificate.Thumbprint) $stamp" >> $env:GITHUB_ENV

      - run: python tasks.py build

      - name: Self-test as installed (Windows)
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item dist\*-setup.exe) /S
          & "$env:LOCALAPPDATA\Programs\hepgui\hepgui.com" self-test --keep self-test

      - name: Self-test as installed (Linux)
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./dist/*.deb xvfb
          xvfb-run -s "-screen 0 1366x768x24" hepgui self-test --keep self-test

      - name: Self-test (macOS)
        if: runner.os == 'macOS'
        run: dist/hepgui.app/Contents/MacOS/hepgui self-test --keep self-test

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: hepgui-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.zip
            dist/*.deb
            dist/*.tar.gz
            dist/*.dmg
            self-test/
