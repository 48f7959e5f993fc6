<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.betaframe.spark</artifactId>
  <description>A plain jar, since Spark is no set of bundles. It leaves its archive's folder in target/home.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>4.1.4</version>
      <!-- 70 MB that only the history server and the shuffle service use. -->
      <exclusions><exclusion><groupId>org.rocksdb</groupId><artifactId>rocksdbjni</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.betaframe</groupId><artifactId>org.betaframe.api</artifactId><version>${project.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- Only for the order of the build. -->
    <dependency>
      <groupId>org.betaframe</groupId><artifactId>org.betaframe.distribution</artifactId><version>${project.version}</version>
      <type>pom</type><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <resources>
      <resource><directory>src</directory><includes><include>META-INF/**</include></includes></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution><id>default-test</id><phase>none</phase></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/home/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="home" location="${project.build.directory}/home"/>
                <jar destfile="${home}/betaframe-spark.jar" basedir="${project.build.outputDirectory}" filesetmanifest="merge">
                  <zipfileset src="../../releng/org.betaframe.distribution/target/betaframe.jar"/>
                  <manifest>
                    <attribute name="Main-Class" value="org.betaframe.spark.SparkMain"/>
                  </manifest>
                </jar>
                <copy todir="${home}"><fileset dir="scripts"/></copy>
                <chmod file="${home}/betaframe" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
