//! Connects as libpq does: the URL first, then the `PG*` variables, then the defaults.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use ::postgres::config::SslMode;
use ::postgres::{Client, Config, NoTls};

use super::tls::{self, Security};
use super::{Url, password, words};
use crate::error::{Error, ErrorKind, Result};

type Environment<'a> = dyn Fn(&str) -> Option<String> + 'a;

/// Keyword, variable, and whether the driver takes it as it is.
const KEYWORDS: [(&str, &str, bool); 22] = [
    ("host", "PGHOST", false),
    ("hostaddr", "PGHOSTADDR", false),
    ("port", "PGPORT", false),
    ("user", "PGUSER", false),
    ("dbname", "PGDATABASE", false),
    ("password", "PGPASSWORD", false),
    ("passfile", "PGPASSFILE", false),
    ("sslmode", "PGSSLMODE", false),
    ("sslrootcert", "PGSSLROOTCERT", false),
    ("sslcert", "PGSSLCERT", false),
    ("sslkey", "PGSSLKEY", false),
    ("options", "PGOPTIONS", true),
    ("application_name", "PGAPPNAME", true),
    ("connect_timeout", "PGCONNECT_TIMEOUT", true),
    ("channel_binding", "PGCHANNELBINDING", true),
    ("sslnegotiation", "PGSSLNEGOTIATION", true),
    ("target_session_attrs", "PGTARGETSESSIONATTRS", true),
    ("keepalives", "", true),
    ("keepalives_idle", "", true),
    ("keepalives_interval", "", true),
    ("client_encoding", "", false),
    ("gssencmode", "PGGSSENCMODE", false),
];

/// Settings that sawmill cannot follow. Ignoring one could reach another server, or trust a wrong one.
const UNSUPPORTED: [&str; 3] = ["PGSERVICE", "PGSSLCRL", "PGSSLCRLDIR"];

const SOCKET_FOLDERS: [&str; 2] = ["/var/run/postgresql", "/tmp"];

pub(super) struct Settings {
    values: BTreeMap<&'static str, String>,
    home: Option<PathBuf>,
}

pub(super) fn mistake(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}

impl Settings {
    fn read(url: &str, environment: &Environment) -> Result<Self> {
        let url = Url::split(url).ok_or_else(|| {
            mistake("cannot read this URL").help("write @ / ? in a name or password as %40 %2F %3F")
        })?;
        if let Some(name) = UNSUPPORTED.into_iter().find(|name| environment(name).is_some()) {
            return Err(mistake(format!("{name} is set, and sawmill does not support it"))
                .help("unset it, and put the settings in the URL"));
        }
        let variables = KEYWORDS.iter().filter(|(_, variable, _)| !variable.is_empty());
        let mut values: BTreeMap<_, _> = variables
            .filter_map(|&(keyword, variable, _)| Some((keyword, environment(variable)?)))
            .collect();
        let known = KEYWORDS.map(|(keyword, ..)| keyword);
        for (name, value) in url.parameters() {
            // The name is not shown, as it may be the rest of a password with a bare `&`.
            let keyword = known.into_iter().find(|keyword| *keyword == name).ok_or_else(|| {
                mistake("the URL has a parameter that sawmill does not know").suggest(&name, known)
            })?;
            values.insert(keyword, value);
        }
        values.retain(|_, value| !value.is_empty());
        if values.get("gssencmode").is_some_and(|mode| mode == "require") {
            return Err(mistake("sawmill does not support GSSAPI").help("use sslmode instead"));
        }
        Ok(Self { values, home: environment("HOME").map(PathBuf::from) })
    }

    pub fn get(&self, keyword: &str) -> Option<&str> {
        self.values.get(keyword).map(String::as_str)
    }

    /// The file that a keyword names, or else a file in the home folder.
    pub fn file(&self, keyword: &str, default: &str) -> Option<PathBuf> {
        self.get(keyword).map(PathBuf::from).or_else(|| Some(self.home.as_ref()?.join(default)))
    }

    /// A keyword's value for one of several hosts.
    fn nth(&self, keyword: &str, host: usize) -> Option<&str> {
        let all = self.get(keyword)?;
        let value = if all.contains(',') { all.split(',').nth(host)? } else { all };
        Some(value).filter(|value| !value.is_empty())
    }

    /// Also says whether the host is a socket.
    fn config(&self, index: usize) -> Result<(Config, bool)> {
        let mut passed = "application_name=sawmill keepalives_idle=60".to_owned();
        for (keyword, ..) in KEYWORDS.iter().filter(|(.., is_passed)| *is_passed) {
            if let Some(value) = self.get(keyword) {
                passed +=
                    &format!(" {keyword}='{}'", value.replace('\\', "\\\\").replace('\'', "\\'"));
            }
        }
        let mut config: Config = passed.parse().map_err(|cause| mistake(words(&cause)))?;
        let port = self.nth("port", index).unwrap_or("5432");
        config.port(port.parse().map_err(|_| mistake("the port is not a number up to 65535"))?);
        let address = self.nth("hostaddr", index);
        if let Some(address) = address {
            config.hostaddr(address.parse().map_err(|_| mistake("hostaddr is not an IP address"))?);
        }
        let host = self.nth("host", index).or(address).unwrap_or_else(|| default_host(port));
        let user = self.get("user").map(str::to_owned).or_else(|| whoami::username().ok());
        let user = user.ok_or_else(|| mistake("no user is given").help("set PGUSER"))?;
        let database = self.get("dbname").unwrap_or(&user);
        config.host(host).user(&user).dbname(database);
        let listed_host = if SOCKET_FOLDERS.contains(&host) { "localhost" } else { host };
        let password = self.get("password").map(str::to_owned).or_else(|| {
            password::look_up(
                &self.file("passfile", ".pgpass")?,
                [listed_host, port, database, &user],
            )
        });
        if let Some(password) = password {
            config.password(password);
        }
        Ok((config, host.starts_with('/') && address.is_none()))
    }
}

fn default_host(port: &str) -> &'static str {
    let has_socket = |folder: &&str| Path::new(folder).join(format!(".s.PGSQL.{port}")).exists();
    let fallback = if cfg!(unix) { SOCKET_FOLDERS[0] } else { "localhost" };
    SOCKET_FOLDERS.into_iter().find(has_socket).unwrap_or(fallback)
}

/// Asks the server to end the statement that a connection is running.
type Cancel = Box<dyn Fn() + Send>;

pub(in crate::sink) fn connect(url: &str, environment: &Environment) -> Result<(Client, Cancel)> {
    let settings = Settings::read(url, environment)?;
    let security = Security::of(&settings)?;
    let hosts = settings.get("host").or(settings.get("hostaddr")).unwrap_or_default();
    let mut causes = Vec::new();
    for index in 0..hosts.split(',').count() {
        let (mut config, is_socket) = settings.config(index)?;
        for &is_encrypted in if is_socket { &[false] } else { security.tries() } {
            let tls = is_encrypted.then(|| tls::connector(&settings, security)).transpose()?;
            let connected = match tls.clone() {
                Some(tls) => config.ssl_mode(SslMode::Require).connect(tls),
                None => config.ssl_mode(SslMode::Disable).connect(NoTls),
            };
            match connected {
                Ok(client) => {
                    let token = client.cancel_token();
                    let cancel = move || match tls.clone() {
                        Some(tls) => drop(token.cancel_query(tls)),
                        None => drop(token.cancel_query(NoTls)),
                    };
                    return Ok((client, Box::new(cancel)));
                }
                Err(cause) => causes.push((cause.as_db_error().is_some(), words(&cause))),
            }
        }
    }
    // What the server said tells most, and after that the last try.
    causes.dedup();
    causes.sort_by_key(|(is_from_server, _)| *is_from_server);
    let (_, cause) = causes.pop().unwrap_or_default();
    let error = Error::new(ErrorKind::Target, format!("cannot connect: {cause}"));
    let others = causes.into_iter().filter(|(_, other)| !other.contains("does not support TLS"));
    Err(others
        .fold(error, |error, (_, other)| error.note(format!("another try: {other}")))
        .help("check the URL, the PG* variables and ~/.pgpass, as for psql"))
}
