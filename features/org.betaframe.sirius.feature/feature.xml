<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.betaframe.sirius.feature" label="Betaframe for Sirius" version="0.1.0.qualifier" provider-name="Betaframe">
  <description>A Sirius viewpoint on a study: a diagram for each scenario and a table of members. Install the runtime of Eclipse Sirius 7.4 as well.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.betaframe.feature"/>
  </requires>

  <plugin id="org.betaframe.sirius" version="0.0.0"/>
</feature>
