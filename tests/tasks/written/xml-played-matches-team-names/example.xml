<league>
  <fixtures>
    <match id="m714" home="t743" away="t270" state="played"/>
    <match id="m596" home="t917" away="t743" state="postponed"/>
    <match id="m927" home="t270" away="t498" state="played"/>
    <match id="m989" home="t498" away="t917" state="planned"/>
    <match id="m487" home="t743" away="t917" state="played"/>
    <match id="m834" home="t917" away="t270" state="played"/>
  </fixtures>
  <teams>
    <team id="t498"><name>Deltaby FC</name><coach>Bodhi Farrow</coach></team>
    <team id="t917"><name>Mothford FC</name><coach>Dov Voss</coach></team>
    <team id="t270"><name>Acornwick FC</name><coach>Ulla Voss</coach></team>
    <team id="t743"><name>Driftfield FC</name><coach>Zora Galvez</coach></team>
  </teams>
</league>
