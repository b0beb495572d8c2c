@echo off
rem Runs Phaselock's agent from an unpacked package.
rem JAVA_HOME chooses the Java runtime. PHASELOCK_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto nojava

rem The agent writes UTF-8.
chcp 65001 >nul 2>&1 <nul
"%JAVA%" "@%~dp0agent.options" %PHASELOCK_JAVA_OPTS% -jar "%~dp0..\phaselock-agent.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo Phaselock needs Java 17 or newer, and finds none. Install it, or set JAVA_HOME. 1>&2
exit /b 1
