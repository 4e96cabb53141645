"""The age- and sex-structured model of one country."""
