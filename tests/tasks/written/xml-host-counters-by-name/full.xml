<snapshot>
  <host name="basalt">
    <disk errors="673"/>
    <swap used="828" peak="960" errors="168"/>
    <gpu free="822"/>
    <memory free="720" errors="125"/>
  </host>
  <host name="nettle"/>
  <host name="ivory"><memory used="830" free="880"/><swap free="112"/></host>
  <host name="nickel"><disk errors="724"/></host>
  <host name="egret"><gpu peak="307" used="324" queued="631"/><cpu free="65"/></host>
  <host name="jasper"><memory errors="496" used="35"/><cpu peak="966" errors="93" used="238"/></host>
  <host name="dahlia"><disk queued="129"/></host>
  <host name="nutmeg">
    <swap free="179"/>
    <cpu free="312"/>
    <memory errors="690" used="657" free="145"/>
    <gpu free="408" peak="472"/>
  </host>
  <host name="pebble"><cpu free="149" used="318"/><swap used="183"/></host>
  <host name="vetch"/>
  <host name="umber"/>
  <host name="quartz">
    <memory queued="855"/>
    <cpu used="84" peak="713" errors="656"/>
    <swap errors="395" queued="873" peak="620"/>
    <disk errors="602" peak="961"/>
  </host>
</snapshot>
