//! Keeps a pantry's stock in a JSON file, and serves it over HTTP.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Context;
use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::get;
use axum::{Json, Router};
use bitflags::bitflags;
use clap::{Parser, Subcommand};
use itertools::Itertools;
use regex::Regex;
use serde::{Deserialize, Serialize};
use tokio::net::TcpListener;
use tokio::sync::RwLock;
use tracing::{info, instrument};

#[derive(Parser)]
#[command(version, about)]
struct Options {
    /// The file that holds the stock.
    #[arg(long, default_value = "pantry.json")]
    file: PathBuf,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Adds an amount, such as "2 * 250", to a jar.
    Add { name: String, amount: String },
    /// Lists the jars whose name matches a pattern.
    List { pattern: String },
    /// Serves the stock on the loopback interface.
    Serve { port: u16 },
}

bitflags! {
    #[derive(Clone, Copy, Debug)]
    struct Storage: u8 {
        const COOL = 1;
        const DARK = 1 << 1;
    }
}

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
struct Jar {
    grams: u64,
    #[serde(default)]
    storage_bits: u8,
}

#[derive(Debug, thiserror::Error)]
enum AmountError {
    #[error("the amount does not parse: {0}")]
    Syntax(#[from] syn::Error),
    #[error("an amount holds only whole numbers, `+` and `*`")]
    Unsupported,
}

type Stock = BTreeMap<String, Jar>;
type SharedStock = Arc<RwLock<Stock>>;

#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let options = Options::parse();
    // SAFETY: `umask` only sets the process's file mode mask.
    unsafe { libc::umask(0o077) };
    let mut stock = load(&options.file).await?;
    match options.command {
        Command::Add { name, amount } => {
            let expression = syn::parse_str(&amount).map_err(AmountError::from)?;
            let jar = stock.entry(name).or_default();
            jar.grams += evaluate(&expression)?;
            jar.storage_bits |= (Storage::COOL | Storage::DARK).bits();
            tokio::fs::write(&options.file, serde_json::to_vec_pretty(&stock)?).await?;
        }
        Command::List { pattern } => println!("{}", list(&stock, &Regex::new(&pattern)?)),
        Command::Serve { port } => serve(stock, port).await?,
    }
    Ok(())
}

#[instrument]
async fn load(file: &Path) -> anyhow::Result<Stock> {
    if !file.exists() {
        return Ok(Stock::new());
    }
    let text = tokio::fs::read_to_string(file).await?;
    serde_json::from_str(&text).with_context(|| format!("{} is damaged", file.display()))
}

fn evaluate(expression: &syn::Expr) -> Result<u64, AmountError> {
    match expression {
        syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(number), .. }) => Ok(number.base10_parse()?),
        syn::Expr::Paren(inner) => evaluate(&inner.expr),
        syn::Expr::Binary(binary) => {
            let (left, right) = (evaluate(&binary.left)?, evaluate(&binary.right)?);
            match binary.op {
                syn::BinOp::Add(_) => Ok(left.saturating_add(right)),
                syn::BinOp::Mul(_) => Ok(left.saturating_mul(right)),
                _ => Err(AmountError::Unsupported),
            }
        }
        _ => Err(AmountError::Unsupported),
    }
}

fn list(stock: &Stock, pattern: &Regex) -> String {
    stock
        .iter()
        .filter(|(name, _)| pattern.is_match(name))
        .sorted_by_key(|(_, jar)| jar.grams)
        .map(|(name, jar)| {
            let storage = Storage::from_bits_truncate(jar.storage_bits);
            format!("{name}: {} g, {storage:?}", jar.grams)
        })
        .join("\n")
}

async fn serve(stock: Stock, port: u16) -> anyhow::Result<()> {
    let router = Router::new()
        .route("/jars/{name}", get(jar))
        .with_state(Arc::new(RwLock::new(stock)));
    let listener = TcpListener::bind(("127.0.0.1", port)).await?;
    info!(port, "serving the stock");
    Ok(axum::serve(listener, router).await?)
}

async fn jar(
    State(stock): State<SharedStock>,
    axum::extract::Path(name): axum::extract::Path<String>,
) -> Result<Json<Jar>, StatusCode> {
    stock.read().await.get(&name).cloned().map(Json).ok_or(StatusCode::NOT_FOUND)
}
