<%-- A part of the debugger. --%>
