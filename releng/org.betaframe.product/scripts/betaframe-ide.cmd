@echo off
rem Starts the Betaframe workbench. Needs Java 17 or later. BETAFRAME_WORKSPACE names another workspace.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined BETAFRAME_WORKSPACE set "BETAFRAME_WORKSPACE=%USERPROFILE%\betaframe-workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem 23 asks for a restart, as after a change of theme.
:start
"%java%" -Djava.awt.headless=true -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%launcher%" -data "%BETAFRAME_WORKSPACE%" %*
if %errorlevel% equ 23 goto start
exit /b %errorlevel%
