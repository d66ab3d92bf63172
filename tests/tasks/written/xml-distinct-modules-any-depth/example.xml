<app>
  <module name="kelp" licence="MIT" loaded="09:26">
    <module name="lotus" licence="BSD" loaded="19:48">
      <module name="umber" licence="Zlib" loaded="04:36"/>
      <module name="lotus" licence="BSD" loaded="14:21"><module name="ginger" licence="MIT" loaded="02:26"/></module>
    </module>
  </module>
  <module name="kelp" licence="MIT" loaded="11:25"><module name="umber" licence="Zlib" loaded="18:52"/></module>
</app>
