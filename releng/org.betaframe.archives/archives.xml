<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs what the other modules have built. -->
<project name="archives" default="all">
  <property name="root" location="../.."/>
  <property name="out" location="${root}/target/archives"/>
  <property name="cli" location="../org.betaframe.distribution"/>
  <property name="product" location="../org.betaframe.product"/>
  <property name="products" location="${product}/target/products/betaframe"/>
  <property name="site" location="../org.betaframe.site/target/repository"/>
  <property name="spark" location="${root}/plugins/org.betaframe.spark/target/home"/>
  <property name="legal" location="target/legal"/>
  <property name="notices" value="LICENSE NOTICE"/>

  <macrodef name="licences">
    <attribute name="name"/>
    <attribute name="bundles"/>
    <sequential>
      <java sourcefile="${root}/releng/licences/Licences.java" fork="true" failonerror="true">
        <arg value="${root}"/><arg value="@{bundles}"/><arg value="${legal}/@{name}/licences"/>
      </java>
      <copy todir="${legal}/@{name}"><fileset dir="${root}" includes="${notices}"/></copy>
    </sequential>
  </macrodef>

  <macrodef name="unix">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <licences name="@{name}" bundles="${products}/@{from}/plugins"/>
      <tar destfile="${out}/betaframe-ide-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{from}" prefix="betaframe-ide"/>
        <tarfileset dir="${product}/scripts" includes="betaframe-ide" prefix="betaframe-ide" filemode="755"/>
        <tarfileset dir="${legal}/@{name}" prefix="betaframe-ide"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="${out}"/>
    <licences name="site" bundles="${site}/plugins"/>
    <zip destfile="${out}/betaframe-site.zip" basedir="${site}">
      <fileset dir="${legal}/site"/>
    </zip>
    <zip destfile="${out}/betaframe-cli.zip">
      <zipfileset file="${cli}/target/betaframe.jar" prefix="betaframe"/>
      <zipfileset dir="${cli}/scripts" prefix="betaframe" filemode="755"/>
      <zipfileset dir="${root}" includes="${notices} README.md docs/** examples/** python/**" excludes="**/__pycache__/** python/build/** python/**/*.egg-info/**" prefix="betaframe"/>
      <zipfileset dir="${cli}/target/merged/META-INF/licences" prefix="betaframe/licences"/>
    </zip>
    <zip destfile="${out}/betaframe-spark.zip">
      <zipfileset dir="${spark}" excludes="betaframe" prefix="betaframe-spark"/>
      <zipfileset dir="${spark}" includes="betaframe" prefix="betaframe-spark" filemode="755"/>
      <zipfileset dir="${root}" includes="${notices} docs/cluster.md" prefix="betaframe-spark"/>
      <zipfileset dir="${cli}/target/merged/META-INF/licences" prefix="betaframe-spark/licences"/>
    </zip>
    <licences name="windows" bundles="${products}/win32/win32/x86_64/plugins"/>
    <zip destfile="${out}/betaframe-ide-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="betaframe-ide"/>
      <zipfileset dir="${product}/scripts" includes="*.cmd" prefix="betaframe-ide"/>
      <zipfileset dir="${legal}/windows" prefix="betaframe-ide"/>
    </zip>
    <unix name="linux-x86_64" from="linux/gtk/x86_64"/>
    <unix name="linux-aarch64" from="linux/gtk/aarch64"/>
    <unix name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <unix name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
  </target>
</project>
