<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.betaframe.feature">
    <category name="betaframe"/>
  </feature>
  <feature id="org.betaframe.sirius.feature">
    <category name="betaframe"/>
  </feature>
  <category-def name="betaframe" label="Betaframe"/>
</site>
