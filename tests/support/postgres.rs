//! A throwaway PostgreSQL server on loopback, stopped when it is dropped.

#![allow(dead_code, reason = "each test binary uses a part")]

use std::fs;
use std::net::TcpListener;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use tempfile::TempDir;

/// The user `postgres` is trusted. Any other needs a password.
pub struct Server {
    folder: TempDir,
    programs: PathBuf,
    /// The user and group to run as, since the server refuses to be root.
    account: Option<(u32, u32)>,
    port: u16,
    databases: AtomicUsize,
}

impl Server {
    pub fn start() -> Self {
        Self::launch(None)
    }

    /// Takes a certificate and its key as PEM.
    pub fn start_with_tls(certificate: &str, key: &str) -> Self {
        Self::launch(Some((certificate, key)))
    }

    /// The URL of the database `postgres`.
    pub fn url(&self) -> String {
        self.url_of("postgres")
    }

    /// Creates an empty database, and gives its URL.
    pub fn new_database(&self) -> String {
        let name = format!("test_{}", self.databases.fetch_add(1, Ordering::Relaxed));
        connect(&self.url()).batch_execute(&format!("CREATE DATABASE {name}")).unwrap();
        self.url_of(&name)
    }

    pub fn port(&self) -> u16 {
        self.port
    }

    pub fn socket_folder(&self) -> &Path {
        self.folder.path()
    }

    /// The path of a program such as `pg_dump`.
    pub fn program(&self, name: &str) -> PathBuf {
        self.programs.join(name)
    }

    fn url_of(&self, database: &str) -> String {
        format!("postgresql://postgres@127.0.0.1:{}/{database}", self.port)
    }

    fn launch(tls: Option<(&str, &str)>) -> Self {
        let folder = TempDir::with_prefix("sawmill-pg-").unwrap();
        let is_root = folder.path().metadata().unwrap().uid() == 0;
        let account = is_root.then(|| account("postgres").or_else(|| account("nobody")).unwrap());
        let (programs, databases) = (find_programs(), AtomicUsize::new(0));
        let mut server = Self { folder, programs, account, port: 0, databases };
        server.hand_over(server.folder.path());
        let init = "-D data -U postgres -A trust -E UTF8 --no-locale --no-sync";
        let output = server.command("initdb").args(init.split(' ')).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        server.write(
            "pg_hba.conf",
            "local all all trust\n\
             host all postgres 127.0.0.1/32 trust\n\
             host all all 127.0.0.1/32 scram-sha-256\n",
        );
        if let Some((certificate, key)) = tls {
            server.write("server.crt", certificate);
            server.write("server.key", key);
        }
        // Another process may take the port between the look and the start.
        for _ in 0..5 {
            server.port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
            let settings = format!(
                "listen_addresses = '127.0.0.1'\nport = {}\nunix_socket_directories = '{}'\n\
                 fsync = off\nssl = {}\n",
                server.port,
                server.folder.path().display(),
                tls.is_some(),
            );
            server.write("postgresql.auto.conf", &settings);
            let start = ["start", "-w", "-D", "data", "-l", "log"];
            if server.command("pg_ctl").args(start).output().unwrap().status.success() {
                return server;
            }
        }
        let log = fs::read_to_string(server.folder.path().join("log"));
        panic!("PostgreSQL did not start: {}", log.unwrap_or_default());
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(self.program(program));
        command.current_dir(self.folder.path()).env_remove("PGPORT").env("LC_ALL", "C");
        if let Some((user, group)) = self.account {
            command.uid(user).gid(group);
        }
        command
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.folder.path().join("data").join(name);
        fs::write(&path, text).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
        self.hand_over(&path);
    }

    fn hand_over(&self, path: &Path) {
        if let Some((user, group)) = self.account {
            chown(path, Some(user), Some(group)).unwrap();
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.command("pg_ctl").args(["stop", "-D", "data", "-m", "immediate"]).output();
    }
}

pub fn connect(url: &str) -> postgres::Client {
    postgres::Client::connect(url, postgres::NoTls).unwrap()
}

fn output_of(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

fn account(name: &str) -> Option<(u32, u32)> {
    let id = |flag| output_of("id", &[flag, name])?.parse().ok();
    Some((id("-u")?, id("-g")?))
}

fn find_programs() -> PathBuf {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let configured = output_of("pg_config", &["--bindir"]).map(PathBuf::from);
    let versions = fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let mut packaged: Vec<_> = versions.map(|version| version.path().join("bin")).collect();
    packaged.sort();
    std::env::split_paths(&path)
        .chain(configured)
        .chain(packaged.into_iter().rev())
        .filter_map(|folder| Some(folder.join("initdb").canonicalize().ok()?.parent()?.to_owned()))
        .find(|folder| folder.join("pg_ctl").exists())
        .expect("PostgreSQL is not installed: initdb was not found")
}
