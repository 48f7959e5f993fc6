<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.betaframe.feature" label="Betaframe" version="0.1.0.qualifier" provider-name="Betaframe">
  <description>Structural reliability of plane frames: saving a .frame file puts each member's reliability index on its line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.betaframe.reliability" version="0.0.0"/>
  <plugin id="org.betaframe.mechanics" version="0.0.0"/>
  <plugin id="org.betaframe.study" version="0.0.0"/>
  <plugin id="org.betaframe.engine" version="0.0.0"/>
  <plugin id="org.betaframe.library" version="0.0.0"/>
  <plugin id="org.betaframe.lang" version="0.0.0"/>
  <plugin id="org.betaframe.api" version="0.0.0"/>
  <plugin id="org.betaframe.lang.ide" version="0.0.0"/>
  <plugin id="org.betaframe.model" version="0.0.0"/>
  <plugin id="org.betaframe.report" version="0.0.0"/>
  <plugin id="org.betaframe.ui" version="0.0.0"/>
</feature>
