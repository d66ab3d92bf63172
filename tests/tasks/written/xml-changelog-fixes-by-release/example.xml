<changelog>
  <release number="1.585" date="2024-09-15"/>
  <change type="fix">Egret heron</change>
  <change type="feature">Tansy tundra</change>
  <change type="fix">Onyx jade</change>
  <release number="1.344" date="2024-11-12"/>
  <change type="docs">Nettle lotus</change>
  <change type="feature">Maple brook</change>
  <release number="1.618" date="2024-08-05"/>
  <change type="docs">Brook dahlia</change>
  <change type="fix">Elm lotus</change>
  <release number="1.989" date="2024-03-23"/>
  <change type="fix">Slate nettle</change>
</changelog>
