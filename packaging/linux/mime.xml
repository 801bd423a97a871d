<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bearingdesk-project">
    <comment>BearingDesk project</comment>
    <sub-class-of type="application/json"/>
    <icon name="bearingdesk"/>
    <glob pattern="*.bdesk"/>
  </mime-type>
</mime-info>
