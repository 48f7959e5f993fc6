@echo off
rem Starts the Betaframe workbench. Needs Java 17 or later. BETAFRAME_WORKSPACE names another workspace.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined BETAFRAME_WORKSPACE set "BETAFRAME_WORKSPACE=%USERPROFILE%\betaframe-workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem From 24 on, Java warns of native code and of sun.misc.Unsafe. Java 17 does not know the last option.
set "quiet=--enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow"

rem 23 and 24 ask for a restart, as after a change of theme or from the File menu.
:start
"%java%" %quiet% -Djava.awt.headless=true -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%launcher%" -data "%BETAFRAME_WORKSPACE%" %*
if %errorlevel% equ 23 goto start
if %errorlevel% equ 24 goto start
exit /b %errorlevel%
