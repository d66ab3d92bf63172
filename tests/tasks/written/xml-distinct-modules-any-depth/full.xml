<app>
  <module name="drift" licence="BSD" loaded="03:17">
    <module loaded="05:41" licence="MIT" name="bramble">
      <module loaded="05:51" name="moth" licence="MIT">
        <module name="yarrow" licence="ISC" loaded="05:59">
          <module loaded="18:59" name="bramble" licence="MIT">
            <module name="delta" loaded="14:28" licence="Zlib"/>
            <module name="alder" loaded="14:52" licence="BSD"/>
          </module>
        </module>
      </module>
    </module>
  </module>
  <module loaded="08:55" name="drift" licence="BSD"/>
  <module name="bramble" loaded="01:25" licence="MIT">
    <module name="sedge" licence="BSD" loaded="19:38">
      <module name="lotus" licence="ISC" loaded="01:44"><module licence="ISC" loaded="10:47" name="yarrow"/></module>
      <module licence="MIT" loaded="22:47" name="moth"/>
      <module loaded="18:35" licence="BSD" name="alder">
        <module name="yarrow" licence="ISC" loaded="18:06"/>
        <module loaded="03:07" name="mango" licence="Zlib"/>
      </module>
    </module>
  </module>
  <module licence="Zlib" loaded="01:21" name="delta">
    <module loaded="15:34" licence="MIT" name="bramble"><module loaded="02:28" name="alder" licence="BSD"/></module>
  </module>
  <module licence="ISC" loaded="22:43" name="lichen">
    <module loaded="11:57" name="bramble" licence="MIT"/>
    <module licence="ISC" loaded="09:39" name="yarrow"/>
    <module loaded="14:37" name="moth" licence="MIT"/>
    <module licence="ISC" name="lotus" loaded="11:10"/>
  </module>
  <module name="lichen" loaded="15:06" licence="ISC">
    <module licence="Zlib" loaded="19:27" name="delta">
      <module name="moth" licence="MIT" loaded="10:55"><module loaded="05:17" name="nutmeg" licence="CC0"/></module>
    </module>
  </module>
</app>
