// The kinds of token, and the spelling of those that have only one.
import type { Edition } from "../model/crate-graph.ts";

export enum Token {
  End,
  Unknown,
  OuterDoc,
  InnerDoc,
  Lifetime,

  Integer,
  Float,
  Char,
  Byte,
  String,
  ByteString,
  CString,

  OpenParen,
  OpenBracket,
  OpenBrace,
  /** Wraps a fragment that a macro captured. Its text is the fragment's kind, such as `expr`. */
  OpenInvisible,
  CloseParen,
  CloseBracket,
  CloseBrace,
  CloseInvisible,

  // `<`, `>`, `&` and `|` are always alone, since the grammar splits `>>`, `<=`, `&&` and `||`. See `TokenFlag.Glued`.
  Less,
  Greater,
  Ampersand,
  Pipe,
  Equals,
  Semicolon,
  Comma,
  Dot,
  DotDot,
  DotDotDot,
  DotDotEquals,
  Colon,
  PathSeparator,
  Arrow,
  FatArrow,
  Pound,
  Dollar,
  Question,
  At,
  Tilde,
  Bang,
  Plus,
  Minus,
  Star,
  Slash,
  Percent,
  Caret,
  EqualsEquals,
  BangEquals,
  /** `+=`, `-=`, `*=`, `/=`, `%=`, `^=`, `&=` or `|=`. */
  OperatorEquals,

  Identifier,
  /** `$crate` once transcribed. Its text is the id of the crate that defines the macro. */
  DollarCrate,
  Crate,
  SelfValue,
  SelfType,
  Super,
  Underscore,
  As,
  Box,
  Become,
  Break,
  Const,
  Continue,
  Do,
  Else,
  Enum,
  Extern,
  False,
  Final,
  Fn,
  For,
  If,
  Impl,
  In,
  Let,
  Loop,
  Macro,
  Match,
  Mod,
  Move,
  Mut,
  Pub,
  Ref,
  Return,
  Static,
  Struct,
  Trait,
  True,
  Type,
  Unsafe,
  Use,
  Where,
  While,
  Yield,
  /** A keyword that no syntax uses yet. */
  Reserved,
  Async,
  Await,
  Dyn,
  Try,
  Gen,
}

export enum TokenFlag {
  /** With the next token it makes one of rustc's: `>` in `>=`. */
  Glued = 1,
  /** Punctuation with more punctuation directly after it. */
  Joint = 2,
  SpaceBefore = 4,
  /** Written with `r#`, which the token's text leaves out. */
  Raw = 8,
}

export const keywords: ReadonlyMap<string, Token> = new Map([
  ...Object.entries({
    crate: Token.Crate,
    self: Token.SelfValue,
    Self: Token.SelfType,
    super: Token.Super,
    _: Token.Underscore,
    as: Token.As,
    box: Token.Box,
    become: Token.Become,
    break: Token.Break,
    const: Token.Const,
    continue: Token.Continue,
    do: Token.Do,
    else: Token.Else,
    enum: Token.Enum,
    extern: Token.Extern,
    false: Token.False,
    final: Token.Final,
    fn: Token.Fn,
    for: Token.For,
    if: Token.If,
    impl: Token.Impl,
    in: Token.In,
    let: Token.Let,
    loop: Token.Loop,
    macro: Token.Macro,
    match: Token.Match,
    mod: Token.Mod,
    move: Token.Move,
    mut: Token.Mut,
    pub: Token.Pub,
    ref: Token.Ref,
    return: Token.Return,
    static: Token.Static,
    struct: Token.Struct,
    trait: Token.Trait,
    true: Token.True,
    type: Token.Type,
    unsafe: Token.Unsafe,
    use: Token.Use,
    where: Token.Where,
    while: Token.While,
    yield: Token.Yield,
    async: Token.Async,
    await: Token.Await,
    dyn: Token.Dyn,
    try: Token.Try,
    gen: Token.Gen,
  }),
  ...["abstract", "override", "priv", "typeof", "unsized", "virtual"].map((word) => [word, Token.Reserved] as const),
]);

export const punctuation: ReadonlyMap<string, Token> = new Map([
  ...Object.entries({
    "(": Token.OpenParen,
    "[": Token.OpenBracket,
    "{": Token.OpenBrace,
    ")": Token.CloseParen,
    "]": Token.CloseBracket,
    "}": Token.CloseBrace,
    "<": Token.Less,
    ">": Token.Greater,
    "&": Token.Ampersand,
    "|": Token.Pipe,
    "=": Token.Equals,
    ";": Token.Semicolon,
    ",": Token.Comma,
    ".": Token.Dot,
    "..": Token.DotDot,
    "...": Token.DotDotDot,
    "..=": Token.DotDotEquals,
    ":": Token.Colon,
    "::": Token.PathSeparator,
    "->": Token.Arrow,
    "=>": Token.FatArrow,
    "#": Token.Pound,
    $: Token.Dollar,
    "?": Token.Question,
    "@": Token.At,
    "~": Token.Tilde,
    "!": Token.Bang,
    "+": Token.Plus,
    "-": Token.Minus,
    "*": Token.Star,
    "/": Token.Slash,
    "%": Token.Percent,
    "^": Token.Caret,
    "==": Token.EqualsEquals,
    "!=": Token.BangEquals,
  }),
  ...["+=", "-=", "*=", "/=", "%=", "^=", "&=", "|="].map((text) => [text, Token.OperatorEquals] as const),
]);

/** Later editions' keywords are plain identifiers in earlier ones. */
export function kindInEdition(kind: Token, edition: Edition): Token {
  if (kind < Token.Async) return kind;
  return edition >= (kind === Token.Gen ? 2024 : 2018) ? kind : Token.Identifier;
}

export function wordKind(word: string, edition: Edition): Token {
  return kindInEdition(keywords.get(word) ?? Token.Identifier, edition);
}

/** A name as it must be written in source. */
export function escapeName(name: string, edition: Edition): string {
  return wordKind(name, edition) > Token.Underscore ? `r#${name}` : name;
}

/** An identifier or a keyword. */
export const isWord = (kind: Token): boolean => kind >= Token.Identifier;
export const isPathSegment = (kind: Token): boolean => kind >= Token.Identifier && kind <= Token.Super;
export const isLiteral = (kind: Token): boolean => kind >= Token.Integer && kind <= Token.CString;
export const isOpen = (kind: Token): boolean => kind >= Token.OpenParen && kind <= Token.OpenInvisible;
export const isClose = (kind: Token): boolean => kind >= Token.CloseParen && kind <= Token.CloseInvisible;
export const isInvisible = (kind: Token): boolean => kind === Token.OpenInvisible || kind === Token.CloseInvisible;
export const isPunctuation = (kind: Token): boolean => kind >= Token.Less && kind <= Token.OperatorEquals;
export const isDoc = (kind: Token): boolean => kind === Token.OuterDoc || kind === Token.InnerDoc;
export const closerOf = (open: Token): Token => open + (Token.CloseParen - Token.OpenParen);
