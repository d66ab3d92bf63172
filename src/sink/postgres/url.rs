//! Connection URLs in libpq's form, which allows several hosts, or none.

use std::fmt;

use percent_encoding::percent_decode_str;

/// The parts of a URL, still encoded.
pub(in crate::sink) struct Url<'a> {
    user: &'a str,
    password: &'a str,
    hosts: &'a str,
    database: &'a str,
    query: &'a str,
}

impl<'a> Url<'a> {
    /// Gives `None` if part of a password could be taken for something else.
    pub fn split(url: &'a str) -> Option<Self> {
        let cut = |text: &'a str, at| text.split_once(at).unwrap_or((text, ""));
        let (before_query, query) = cut(url.split_once("://")?.1, '?');
        let (authority, database) = cut(before_query, '/');
        let (login, hosts) = authority.rsplit_once('@').unwrap_or(("", authority));
        let (user, password) = cut(login, ':');
        let has_port = |host| host_and_port(host).1.bytes().all(|byte| byte.is_ascii_digit());
        let is_pair = |pair: &str| pair.is_empty() || !cut_name(pair).contains('@');
        let is_clear = hosts.split(',').all(has_port)
            && !database.contains('@')
            && query.split('&').all(is_pair);
        is_clear.then_some(Self { user, password, hosts, database, query })
    }

    /// Keywords and values. A later one overrides an earlier one.
    pub fn parameters(&self) -> Vec<(String, String)> {
        let (hosts, ports): (Vec<_>, Vec<_>) = self.hosts.split(',').map(host_and_port).unzip();
        let (hosts, ports) = (hosts.join(","), ports.join(","));
        let parts = [
            ("user", self.user),
            ("password", self.password),
            ("host", &hosts),
            ("port", &ports),
            ("dbname", self.database),
        ];
        let pairs = self.query.split('&').filter(|pair| !pair.is_empty());
        let decode = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        parts
            .into_iter()
            .filter(|(_, value)| !value.is_empty())
            .chain(pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))))
            .map(|(keyword, value)| (decode(keyword), decode(value)))
            .collect()
    }
}

fn cut_name(pair: &str) -> &str {
    pair.split_once('=').map_or(pair, |(name, _)| name)
}

fn host_and_port(address: &str) -> (&str, &str) {
    match address.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        Some((host, rest)) => (host, rest.trim_start_matches(':')),
        None => address.split_once(':').unwrap_or((address, "")),
    }
}

/// Leaves out the password, and the query, which may hold one.
impl fmt::Display for Url<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { user, hosts, database, .. } = self;
        let at = if user.is_empty() { "" } else { "@" };
        write!(f, "postgresql://{user}{at}{hosts}/{database}")
    }
}
