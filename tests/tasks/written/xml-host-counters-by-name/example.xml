<snapshot>
  <host name="moth"><cpu used="839" errors="180"/><memory free="539"/></host>
  <host name="drift"><disk free="854" errors="897" used="964"/></host>
  <host name="fjord"><cpu used="957"/><disk free="157" errors="927"/></host>
</snapshot>
