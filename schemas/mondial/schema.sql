-- The Mondial database (Wolfgang May, Universität Göttingen), under the publisher's table and
-- column names: https://www.dbis.informatik.uni-goettingen.de/Mondial/
-- Coordinates are two columns, where the publisher has a composite type.

CREATE TABLE continent (
    name TEXT PRIMARY KEY,
    area NUMERIC CHECK (area >= 0)
);

-- capital and province name the capital city.
CREATE TABLE country (
    name       TEXT NOT NULL UNIQUE,
    code       TEXT PRIMARY KEY,
    capital    TEXT,
    province   TEXT,
    area       NUMERIC CHECK (area >= 0),
    population BIGINT CHECK (population >= 0)
);

CREATE TABLE countrypops (
    country    TEXT NOT NULL REFERENCES country (code),
    year       INTEGER NOT NULL,
    population BIGINT CHECK (population >= 0),
    PRIMARY KEY (country, year)
);

CREATE TABLE countrylocalname (
    country   TEXT PRIMARY KEY REFERENCES country (code),
    localname TEXT
);

CREATE TABLE population (
    country           TEXT PRIMARY KEY REFERENCES country (code),
    population_growth NUMERIC,
    infant_mortality  NUMERIC
);

CREATE TABLE economy (
    country      TEXT PRIMARY KEY REFERENCES country (code),
    gdp          NUMERIC CHECK (gdp >= 0),
    agriculture  NUMERIC,
    service      NUMERIC,
    industry     NUMERIC,
    inflation    NUMERIC,
    unemployment NUMERIC
);

-- wasdependent is a country's code, or the name of a state that is gone.
CREATE TABLE politics (
    country      TEXT PRIMARY KEY REFERENCES country (code),
    independence DATE,
    wasdependent TEXT,
    dependent    TEXT REFERENCES country (code),
    government   TEXT
);

CREATE TABLE ethnicgroup (
    country    TEXT NOT NULL REFERENCES country (code),
    name       TEXT NOT NULL,
    percentage NUMERIC CHECK (percentage > 0 AND percentage <= 100),
    PRIMARY KEY (name, country)
);

CREATE TABLE religion (
    country    TEXT NOT NULL REFERENCES country (code),
    name       TEXT NOT NULL,
    percentage NUMERIC CHECK (percentage > 0 AND percentage <= 100),
    PRIMARY KEY (name, country)
);

CREATE TABLE language (
    country    TEXT NOT NULL REFERENCES country (code),
    name       TEXT NOT NULL,
    percentage NUMERIC CHECK (percentage > 0 AND percentage <= 100),
    PRIMARY KEY (name, country)
);

CREATE TABLE encompasses (
    country    TEXT NOT NULL REFERENCES country (code),
    continent  TEXT NOT NULL REFERENCES continent (name),
    percentage NUMERIC CHECK (percentage > 0 AND percentage <= 100),
    PRIMARY KEY (country, continent)
);

-- Each border once, with country1 < country2.
CREATE TABLE borders (
    country1 TEXT NOT NULL REFERENCES country (code),
    country2 TEXT NOT NULL REFERENCES country (code),
    length   NUMERIC CHECK (length >= 0),
    PRIMARY KEY (country1, country2)
);

-- A country without provinces has one row here, under its own name. capprov is the province that
-- holds the capital, which may be another one.
CREATE TABLE province (
    name       TEXT NOT NULL,
    country    TEXT NOT NULL REFERENCES country (code),
    population BIGINT CHECK (population >= 0),
    area       NUMERIC CHECK (area >= 0),
    capital    TEXT,
    capprov    TEXT,
    PRIMARY KEY (name, country)
);

CREATE TABLE provpops (
    province   TEXT NOT NULL,
    country    TEXT NOT NULL,
    year       INTEGER NOT NULL,
    population BIGINT CHECK (population >= 0),
    PRIMARY KEY (country, province, year),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE provinceothername (
    province  TEXT NOT NULL,
    country   TEXT NOT NULL,
    othername TEXT NOT NULL,
    PRIMARY KEY (country, province, othername),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE provincelocalname (
    province  TEXT NOT NULL,
    country   TEXT NOT NULL,
    localname TEXT,
    PRIMARY KEY (country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE city (
    name       TEXT NOT NULL,
    country    TEXT NOT NULL,
    province   TEXT NOT NULL,
    population BIGINT CHECK (population >= 0),
    latitude   NUMERIC CHECK (latitude BETWEEN -90 AND 90),
    longitude  NUMERIC CHECK (longitude BETWEEN -180 AND 180),
    elevation  NUMERIC,
    PRIMARY KEY (name, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE citypops (
    city       TEXT NOT NULL,
    country    TEXT NOT NULL,
    province   TEXT NOT NULL,
    year       INTEGER NOT NULL,
    population BIGINT CHECK (population >= 0),
    PRIMARY KEY (country, province, city, year),
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

CREATE TABLE cityothername (
    city      TEXT NOT NULL,
    country   TEXT NOT NULL,
    province  TEXT NOT NULL,
    othername TEXT NOT NULL,
    PRIMARY KEY (country, province, city, othername),
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

CREATE TABLE citylocalname (
    city      TEXT NOT NULL,
    country   TEXT NOT NULL,
    province  TEXT NOT NULL,
    localname TEXT,
    PRIMARY KEY (country, province, city),
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

CREATE TABLE organization (
    abbreviation TEXT PRIMARY KEY,
    name         TEXT NOT NULL UNIQUE,
    city         TEXT,
    country      TEXT,
    province     TEXT,
    established  DATE,
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

CREATE TABLE ismember (
    country      TEXT NOT NULL REFERENCES country (code),
    organization TEXT NOT NULL REFERENCES organization (abbreviation),
    type         TEXT,
    PRIMARY KEY (country, organization)
);

CREATE TABLE sea (
    name  TEXT PRIMARY KEY,
    area  NUMERIC CHECK (area >= 0),
    depth NUMERIC CHECK (depth >= 0)
);

-- Each pair once, with sea1 < sea2.
CREATE TABLE mergeswith (
    sea1 TEXT NOT NULL REFERENCES sea (name),
    sea2 TEXT NOT NULL REFERENCES sea (name),
    PRIMARY KEY (sea1, sea2)
);

-- river, lake and sea say what it flows into; at most one is set.
CREATE TABLE river (
    name              TEXT PRIMARY KEY,
    river             TEXT REFERENCES river (name),
    lake              TEXT,
    sea               TEXT REFERENCES sea (name),
    length            NUMERIC CHECK (length >= 0),
    area              NUMERIC CHECK (area >= 0),
    source_latitude   NUMERIC CHECK (source_latitude BETWEEN -90 AND 90),
    source_longitude  NUMERIC CHECK (source_longitude BETWEEN -180 AND 180),
    mountains         TEXT,
    sourceelevation   NUMERIC,
    estuary_latitude  NUMERIC CHECK (estuary_latitude BETWEEN -90 AND 90),
    estuary_longitude NUMERIC CHECK (estuary_longitude BETWEEN -180 AND 180),
    estuaryelevation  NUMERIC
);

-- river is the outflow, and height is that of a dam. Some releases hold one lake twice: its second
-- row here and in geo_lake breaks the key and is reported.
CREATE TABLE lake (
    name                  TEXT PRIMARY KEY,
    river                 TEXT REFERENCES river (name),
    area                  NUMERIC CHECK (area >= 0),
    elevation             NUMERIC,
    depth                 NUMERIC CHECK (depth >= 0),
    height                NUMERIC,
    type                  TEXT,
    coordinates_latitude  NUMERIC CHECK (coordinates_latitude BETWEEN -90 AND 90),
    coordinates_longitude NUMERIC CHECK (coordinates_longitude BETWEEN -180 AND 180)
);

CREATE TABLE riverthrough (
    river TEXT NOT NULL REFERENCES river (name),
    lake  TEXT NOT NULL REFERENCES lake (name),
    PRIMARY KEY (river, lake)
);

CREATE TABLE island (
    name                  TEXT PRIMARY KEY,
    islands               TEXT,
    area                  NUMERIC CHECK (area >= 0),
    elevation             NUMERIC,
    type                  TEXT,
    coordinates_latitude  NUMERIC CHECK (coordinates_latitude BETWEEN -90 AND 90),
    coordinates_longitude NUMERIC CHECK (coordinates_longitude BETWEEN -180 AND 180)
);

CREATE TABLE mountain (
    name                  TEXT PRIMARY KEY,
    mountains             TEXT,
    elevation             NUMERIC,
    type                  TEXT,
    coordinates_latitude  NUMERIC CHECK (coordinates_latitude BETWEEN -90 AND 90),
    coordinates_longitude NUMERIC CHECK (coordinates_longitude BETWEEN -180 AND 180)
);

CREATE TABLE desert (
    name                  TEXT PRIMARY KEY,
    area                  NUMERIC CHECK (area >= 0),
    coordinates_latitude  NUMERIC CHECK (coordinates_latitude BETWEEN -90 AND 90),
    coordinates_longitude NUMERIC CHECK (coordinates_longitude BETWEEN -180 AND 180)
);

-- One row for each water around an island; one of sea, lake and river is set.
CREATE TABLE islandin (
    island TEXT NOT NULL REFERENCES island (name),
    sea    TEXT REFERENCES sea (name),
    lake   TEXT REFERENCES lake (name),
    river  TEXT REFERENCES river (name)
);

CREATE TABLE mountainonisland (
    mountain TEXT NOT NULL REFERENCES mountain (name),
    island   TEXT NOT NULL REFERENCES island (name),
    PRIMARY KEY (mountain, island)
);

CREATE TABLE lakeonisland (
    lake   TEXT NOT NULL REFERENCES lake (name),
    island TEXT NOT NULL REFERENCES island (name),
    PRIMARY KEY (lake, island)
);

CREATE TABLE riveronisland (
    river  TEXT NOT NULL REFERENCES river (name),
    island TEXT NOT NULL REFERENCES island (name),
    PRIMARY KEY (river, island)
);

-- Every combination of a city's rivers, lakes and seas.
CREATE TABLE located (
    city     TEXT NOT NULL,
    province TEXT NOT NULL,
    country  TEXT NOT NULL,
    river    TEXT REFERENCES river (name),
    lake     TEXT REFERENCES lake (name),
    sea      TEXT REFERENCES sea (name),
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

CREATE TABLE locatedon (
    city     TEXT NOT NULL,
    province TEXT NOT NULL,
    country  TEXT NOT NULL,
    island   TEXT NOT NULL REFERENCES island (name),
    PRIMARY KEY (city, province, country, island),
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

-- The geo_ tables give the provinces that a feature lies in.
CREATE TABLE geo_sea (
    sea      TEXT NOT NULL REFERENCES sea (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (sea, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_river (
    river    TEXT NOT NULL REFERENCES river (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (river, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_source (
    river    TEXT NOT NULL REFERENCES river (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (river, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_estuary (
    river    TEXT NOT NULL REFERENCES river (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (river, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_lake (
    lake     TEXT NOT NULL REFERENCES lake (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (lake, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_island (
    island   TEXT NOT NULL REFERENCES island (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (island, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_mountain (
    mountain TEXT NOT NULL REFERENCES mountain (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (mountain, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE geo_desert (
    desert   TEXT NOT NULL REFERENCES desert (name),
    country  TEXT NOT NULL,
    province TEXT NOT NULL,
    PRIMARY KEY (desert, country, province),
    FOREIGN KEY (province, country) REFERENCES province (name, country)
);

CREATE TABLE airport (
    iatacode  TEXT PRIMARY KEY,
    name      TEXT,
    country   TEXT NOT NULL REFERENCES country (code),
    city      TEXT,
    province  TEXT,
    island    TEXT REFERENCES island (name),
    latitude  NUMERIC CHECK (latitude BETWEEN -90 AND 90),
    longitude NUMERIC CHECK (longitude BETWEEN -180 AND 180),
    elevation NUMERIC,
    gmtoffset NUMERIC,
    FOREIGN KEY (city, country, province) REFERENCES city (name, country, province)
);

-- These close cycles, so they come after both of their tables.
ALTER TABLE country ADD FOREIGN KEY (capital, code, province)
    REFERENCES city (name, country, province);
ALTER TABLE province ADD FOREIGN KEY (capital, country, capprov)
    REFERENCES city (name, country, province);
ALTER TABLE river ADD FOREIGN KEY (lake) REFERENCES lake (name);

CREATE INDEX city_by_province ON city (country, province);
CREATE INDEX ismember_by_organization ON ismember (organization);
CREATE INDEX airport_by_city ON airport (city, country, province);
