<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-septet-message">
    <comment>Septet message</comment>
    <sub-class-of type="text/plain"/>
    <generic-icon name="text-x-generic"/>
    <glob pattern="*.septet"/>
    <magic>
      <match type="string" offset="0" value="[Septet Message]"/>
    </magic>
  </mime-type>
</mime-info>
