//! Random records whose fields suit the functions in calls.txt, or just fail to.

use fastrand::Rng;

const TEXTS: &str = "1|2|1.0|x| x |x y||n/a|2, x,,1|Éß😀|\u{ff5e}|a\nb\t|]^-\\.$1|1998|x1x|y|٣|\"<&'|\
    __proto__|Sep";
const NUMBERS: &str = "0|1|2|3|-1|7| 8 |10|-2.5|2.50|0.125|-0.008|-0.0|.5|+5.|1e3|25E-2|-15|-0.12|-0.1||x|\
    1,234|1,234.5|-1,234,567|12,34|1e37|1e38|1e-38|0e39|0.1e-38|1e99999999999|1700000000.0093|\
    -62135596800|-62135596801|253402207200.5|253402207201|9223372036854775807|-9223372036854775808|\
    99999999999999999999999999999999999999|-9999999999999999999999999999999999999.9|18e36|NaN";
const DATES: &str = "2024-02-29|2023-02-29|0001-01-01|0000-01-01|9999-12-30|9999-12-31|1582-10-10|\
    1969-12-31|1900-02-29|2024-13-01|2024-04-31|2000-09-03|2069-11-20";
const TIMES: &str = "00:00|12:05|23:59:59|22:00:00.999999999|09:08:07,1200|10:20:30.000|24:00|10:60|\
    23:59:60|01:02:03.1234567891|13:00:00.0000001000";
const ZONES: &str = "|||Z| Z|+01:00|-0730|+15|-00:00|-00:30|+16:00|+01:60";
const LENGTHS: &str = "45|4:45|1:04:45.50|4:75|1:2:3:4|0:007|4294967295:00|4294967296|1.|-5||x|Paris|\
    PT1H5M|P1DT0.50S|-PT1.5S|+P2W3D|-PT0S|P1M|P0Y2M|P999999WT99999999H999999999M999999999.999999999S";
const HELD: &str = "|plain|[1, {\"n\": 2}]|{\"n\": 1.50}|[1,|12|<a k=' 1 ' m='2'> x <b k='1'>y</b><b/></a>|\
    <?xml version=\"1.0\" encoding=\"UTF-8\"?><a>n/a</a>|<a/> <!-- c --><c><j>{\"n\": 3}</j></c><a k='x'>&lt;</a>";

pub struct Records(pub Rng);

impl Records {
    /// One of the texts between the bars.
    fn one(&mut self, options: &'static str) -> String {
        self.0.choice(Vec::from_iter(options.split('|'))).unwrap().to_owned()
    }

    fn number(&mut self) -> String {
        match self.0.u8(..4) {
            0 => format!("{}.{}", self.0.i64(..) >> self.0.u8(..64), self.0.u16(..)),
            _ => self.one(NUMBERS),
        }
    }

    fn moment(&mut self) -> String {
        match self.0.u8(..8) {
            0 => self.one("|soon|1998|2024-03|1700000000"),
            1 => self.one(DATES),
            _ => [DATES, "T| ", TIMES, ZONES].map(|options| self.one(options)).concat(),
        }
    }

    fn fields(&mut self) -> Vec<(&'static str, Vec<String>)> {
        let slashed = [(); 3].map(|()| self.0.u8(..32)).map(|part| format!("{part:02}"));
        let singles = [
            ("text", self.one(TEXTS)),
            ("other", self.one(TEXTS)),
            ("left", self.number()),
            ("right", self.number()),
            ("at", self.moment()),
            ("length", self.one(LENGTHS)),
            ("held", self.one(HELD)),
            ("year", self.one("1998|2024|2024|0000|98|12345||x")),
            ("month", self.one("02|02|9|00||13|Sep.|february|ma|266")),
            ("day", self.one("03|29|31|00||1st")),
            ("letters", (0..self.0.u8(..9)).map(|_| self.one("a|a|a|b|b|c|1")).collect()),
            ("slashed", slashed.join("/")),
        ];
        let mut fields = Vec::from_iter(singles.map(|(name, text)| (name, vec![text])));
        fields.retain(|(name, _)| *name == "slashed" || self.0.u8(..12) > 0);
        fields.push(("words", (0..self.0.u8(..4)).map(|_| self.one(TEXTS)).collect()));
        fields.push(("amounts", (0..self.0.u8(..5)).map(|_| self.number()).collect()));
        fields
    }

    pub fn xml(&mut self, count: usize) -> String {
        let field = |(name, texts): (&str, Vec<String>)| {
            let escaped = texts.iter().map(|text| text.replace('&', "&amp;").replace('<', "&lt;"));
            String::from_iter(escaped.map(|text| format!("<{name}>{text}</{name}>")))
        };
        let record =
            |_| format!("<x>{}</x>\n", String::from_iter(self.fields().into_iter().map(field)));
        format!("<r>{}</r>", String::from_iter((0..count).map(record)))
    }

    pub fn json(&mut self, count: usize) -> String {
        let field = |(name, texts): (&str, Vec<String>)| (name.to_owned(), texts.into());
        let record = |_| {
            serde_json::Value::Object(self.fields().into_iter().map(field).collect()).to_string()
        };
        Vec::from_iter((0..count).map(record)).join("\n")
    }
}
