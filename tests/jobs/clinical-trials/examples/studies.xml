<?xml version="1.0" encoding="UTF-8"?>
<clinical_studies>
  <clinical_study>
    <id_info>
      <org_study_id>P-6077</org_study_id>
      <nct_id>NCT09000000</nct_id>
    </id_info>
    <brief_title>Nemutinib in Asthma</brief_title>
    <official_title>Nemutinib in Asthma</official_title>
    <sponsors>
      <lead_sponsor>
        <agency>Sousa Therapeutics</agency>
        <agency_class>Industry</agency_class>
      </lead_sponsor>
    </sponsors>
    <source>Sousa Therapeutics</source>
    <overall_status>Recruiting</overall_status>
    <start_date type="Actual">2016-09-23</start_date>
    <primary_completion_date type="Anticipated">2018-08-13</primary_completion_date>
    <completion_date type="Anticipated">2018-08-13</completion_date>
    <phase>Phase 1</phase>
    <primary_outcome>
      <measure>Peak sleep time</measure>
      <time_frame>8 weeks</time_frame>
    </primary_outcome>
    <secondary_outcome>
      <measure>Change in symptom score</measure>
      <time_frame>12 weeks</time_frame>
    </secondary_outcome>
    <secondary_outcome>
      <measure>Change in body weight</measure>
      <time_frame>12 weeks</time_frame>
    </secondary_outcome>
    <enrollment type="Anticipated">796</enrollment>
    <condition>Asthma</condition>
    <location>
      <facility>
        <name>Graz Research Site</name>
        <address>
          <city>Graz</city>
          <country>Austria</country>
        </address>
      </facility>
    </location>
    <condition_browse>
      <mesh_term>Asthma</mesh_term>
    </condition_browse>
  </clinical_study>
  <clinical_study>
    <id_info>
      <org_study_id>P-9053</org_study_id>
      <nct_id>NCT09000137</nct_id>
    </id_info>
    <brief_title>Nemustat in Psoriasis</brief_title>
    <official_title>Nemustat in Psoriasis</official_title>
    <sponsors>
      <lead_sponsor>
        <agency>Wick University</agency>
        <agency_class>Other</agency_class>
      </lead_sponsor>
      <collaborator>
        <agency>Sousa Therapeutics</agency>
        <agency_class>Industry</agency_class>
      </collaborator>
      <collaborator>
        <agency>Voss National Institute</agency>
        <agency_class>NIH</agency_class>
      </collaborator>
    </sponsors>
    <source>Wick University</source>
    <overall_status>Terminated</overall_status>
    <why_stopped>Slow accrual</why_stopped>
    <start_date type="Actual">2012-04-01</start_date>
    <primary_completion_date type="Actual">2014-01-28</primary_completion_date>
    <completion_date type="Actual">2014-01-28</completion_date>
    <phase>Phase 2</phase>
    <primary_outcome>
      <measure>Mean body weight</measure>
      <time_frame>4 weeks</time_frame>
    </primary_outcome>
    <enrollment type="Actual">544</enrollment>
    <condition>Psoriasis</condition>
    <condition>Gout</condition>
    <location>
      <facility>
        <name>Ghent General Hospital</name>
        <address>
          <city>Ghent</city>
          <country>Belgium</country>
        </address>
      </facility>
    </location>
    <location>
      <facility>
        <name>Dayton Research Site</name>
        <address>
          <city>Dayton</city>
          <country>United States</country>
        </address>
      </facility>
    </location>
    <condition_browse>
      <mesh_term>Psoriasis</mesh_term>
      <mesh_term>Gout</mesh_term>
    </condition_browse>
  </clinical_study>
  <clinical_study>
    <id_info>
      <org_study_id>P-1076</org_study_id>
      <nct_id>NCT09000274</nct_id>
    </id_info>
    <brief_title>Nemustat in Anemia</brief_title>
    <official_title>Nemustat in Anemia</official_title>
    <sponsors>
      <lead_sponsor>
        <agency>Voss National Institute</agency>
        <agency_class>NIH</agency_class>
      </lead_sponsor>
      <collaborator>
        <agency>Wick University</agency>
        <agency_class>Other</agency_class>
      </collaborator>
    </sponsors>
    <source>Voss National Institute</source>
    <overall_status>Completed</overall_status>
    <start_date type="Actual">2014-04-09</start_date>
    <primary_completion_date type="Actual">2016-02-07</primary_completion_date>
    <completion_date type="Actual">2016-02-07</completion_date>
    <phase>Phase 3</phase>
    <primary_outcome>
      <measure>Peak plasma level</measure>
      <time_frame>8 weeks</time_frame>
    </primary_outcome>
    <secondary_outcome>
      <measure>Mean plasma level</measure>
      <time_frame>8 weeks</time_frame>
    </secondary_outcome>
    <enrollment type="Actual">270</enrollment>
    <condition>Anemia</condition>
    <location>
      <facility>
        <name>Turku General Hospital</name>
        <address>
          <city>Turku</city>
          <country>Finland</country>
        </address>
      </facility>
    </location>
    <condition_browse>
      <mesh_term>Anemia</mesh_term>
    </condition_browse>
  </clinical_study>
</clinical_studies>
