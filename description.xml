<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:lo="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.bsvx.calc"/>
  <version value="0.1.0"/>
  <platform value="all"/>
  <display-name>
    <name lang="en">BSVX for Calc</name>
  </display-name>
  <extension-description>
    <src lang="en" xlink:href="config/description.txt"/>
  </extension-description>
  <dependencies>
    <lo:LibreOffice-minimal-version value="7.0"
        xmlns:d="http://openoffice.org/extensions/description/2006" d:name="LibreOffice 7.0"/>
  </dependencies>
</description>
