<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.bearingdesk.BearingDesk</id>
  <name>BearingDesk</name>
  <summary>Choose a rolling bearing, check it and print the calculation</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <developer_name>The BearingDesk developers</developer_name>
  <description>
    <p>
      BearingDesk rates the bearings of the THK and Schaeffler catalogues under a machine's loads: life, static
      safety, speed, rigidity and fits. It shows its working and prints it as a report that a colleague can sign.
    </p>
    <p>
      The catalogue figures are their makers', with whom BearingDesk is not affiliated. Confirm a final design
      against their current data.
    </p>
  </description>
  <launchable type="desktop-id">bearingdesk.desktop</launchable>
  <provides>
    <binary>bearingdesk</binary>
    <mediatype>application/x-bearingdesk-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
