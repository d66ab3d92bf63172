<r>
  <cart><id>0</id><i>1</i><f>1.0</f><b>yes</b><d>2024-03-01</d><t>2024-03-01T10:00:00.50Z</t><u>A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11</u></cart>
  <cart><id>1</id><i>+01</i><f>1e0</f><b>T</b><d>2024-03-01T00:00:00</d><t>2024-03-01 10:00:00.5</t><u>{a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11}</u></cart>
  <cart><id>2</id><i>10</i><f>inf</f><b>off</b><d>2024-03-02</d><t>2024-03-01 10:00</t><u></u></cart>
  <cart><id>3</id><i>1e1</i><f>Infinity</f><b>0</b><d>2024-03-02</d><t>2024-03-01 10:00:00</t><u> </u></cart>
  <cart><id>4</id><i> </i><f></f><b></b><d></d><t></t><u></u></cart>
</r>
