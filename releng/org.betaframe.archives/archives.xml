<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs what the other modules have built. -->
<project name="archives" default="all">
  <property name="root" location="../.."/>
  <property name="out" location="${root}/target/archives"/>
  <property name="cli" location="../org.betaframe.distribution"/>
  <property name="product" location="../org.betaframe.product"/>
  <property name="products" location="${product}/target/products/betaframe"/>
  <property name="notices" value="LICENSE NOTICE"/>

  <macrodef name="unix">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="${out}/betaframe-ide-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{from}" prefix="betaframe-ide"/>
        <tarfileset dir="${product}/scripts" includes="betaframe-ide" prefix="betaframe-ide" filemode="755"/>
        <tarfileset dir="${root}" includes="${notices}" prefix="betaframe-ide"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="${out}"/>
    <zip destfile="${out}/betaframe-site.zip" basedir="../org.betaframe.site/target/repository"/>
    <zip destfile="${out}/betaframe-cli.zip">
      <zipfileset file="${cli}/target/betaframe.jar" prefix="betaframe"/>
      <zipfileset dir="${cli}/scripts" prefix="betaframe" filemode="755"/>
      <zipfileset dir="${root}" includes="${notices} README.md docs/** examples/**" prefix="betaframe"/>
    </zip>
    <zip destfile="${out}/betaframe-ide-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="betaframe-ide"/>
      <zipfileset dir="${product}/scripts" includes="*.cmd" prefix="betaframe-ide"/>
      <zipfileset dir="${root}" includes="${notices}" prefix="betaframe-ide"/>
    </zip>
    <unix name="linux-x86_64" from="linux/gtk/x86_64"/>
    <unix name="linux-aarch64" from="linux/gtk/aarch64"/>
    <unix name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <unix name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  </target>
</project>
