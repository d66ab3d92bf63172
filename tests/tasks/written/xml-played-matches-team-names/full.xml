<league>
  <fixtures>
    <match id="m8821" state="played" away="t2948" home="t4212"/>
    <match state="played" id="m8079" away="t191" home="t4212"/>
    <match away="t5181" home="t7278" id="m5308" state="played"/>
    <match id="m2127" home="t4212" state="postponed" away="t5181"/>
    <match state="void" home="t4212" away="t9016" id="m2028"/>
    <match state="planned" home="t9016" away="t5181" id="m3378"/>
    <match home="t9261" id="m4395" away="t7278" state="played"/>
    <match away="t9016" state="planned" id="m256" home="t191"/>
    <match state="void" away="t4212" id="m4448" home="t5181"/>
    <match state="played" id="m6285" away="t191" home="t2948"/>
    <match state="played" away="t2948" id="m5392" home="t9016"/>
    <match id="m5405" home="t2331" state="postponed" away="t4212"/>
    <match id="m1227" away="t7278" home="t9016" state="played"/>
    <match id="m467" away="t191" home="t2331" state="played"/>
  </fixtures>
  <teams>
    <team id="t191"><name>Egretmouth FC</name><coach>Nils Moss</coach></team>
    <team id="t6850"><name>Bramblefield FC</name><coach>Mona Nakai</coach></team>
    <team id="t5181"><name>Tealfield FC</name><coach>Ulla Birch</coach></team>
    <team id="t2948"><name>Opalmouth FC</name><coach>Ada Wick</coach></team>
    <team id="t9016"><name>Mapleford FC</name><coach>Wren Farrow</coach></team>
    <team id="t7278"><name>Basaltfield FC</name><coach>Quin Dunmore</coach></team>
    <team id="t9261"><name>Flintstead FC</name><coach>Hugo Dunmore</coach></team>
    <team id="t2331"><name>Driftfield FC</name><coach>Quin Galvez</coach></team>
    <team id="t4212"><name>Ravenford FC</name><coach>Zoë Ueda</coach></team>
  </teams>
</league>
