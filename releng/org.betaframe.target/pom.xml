<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>betaframe</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Named after the primary target file; the others are attached under their own names. -->
  <artifactId>engine</artifactId>
  <name>Target platform</name>
  <packaging>eclipse-target-definition</packaging>
</project>
