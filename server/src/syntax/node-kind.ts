// The kinds of syntax node. Each comment gives the node's children in order; tokens are not children.
// Any node that takes attributes has its `Attribute` children first, and an item then has its `Visibility`.

export enum Kind {
  /** A file or a macro's output: attributes and items, statements, or one expression, type or pattern. */
  Root,
  /** Tokens that fit nowhere. */
  Error,
  /** `#[...]` or `#![...]`, unparsed. Doc comments are tokens of the node that they document. */
  Attribute,
  /** Path? (`pub(in path)`, `pub(crate)`). Only for a written `pub`. */
  Visibility,
  /** One token that declares something, or that names a field or a method. */
  Name,
  /** One lifetime or label token. */
  Lifetime,
  /** A delimited group that is not parsed: a macro's input, or a function body that was skipped. */
  TokenTree,

  /** QualifiedSelf? Segment+ */
  Path,
  /** `<T as Trait>`: Type Path? */
  QualifiedSelf,
  /** Starts with its name's token: (GenericArguments | ParenthesizedArguments)? */
  Segment,
  /** (Type | Lifetime | Expression | AssociatedConstraint)* */
  GenericArguments,
  /** `Fn(A, B) -> C`: Type* ReturnType? */
  ParenthesizedArguments,
  /** `Item = T`, `Item: Bound`: Segment (Type | Expression | Bounds) */
  AssociatedConstraint,

  /** (LifetimeParameter | TypeParameter | ConstParameter)* */
  Generics,
  /** `for<'a>`: as Generics */
  Binder,
  /** Name Bounds? */
  LifetimeParameter,
  /** Name Bounds? Type? */
  TypeParameter,
  /** Name Type Expression? */
  ConstParameter,
  /** (TraitBound | Lifetime | UseBound)* */
  Bounds,
  /** Binder? Path. `?Sized` has a `?` token of its own. */
  TraitBound,
  /** `use<'a, T>`: (Lifetime | PathType)* */
  UseBound,
  /** WherePredicate* */
  Where,
  /** Binder? (Type | Lifetime) Bounds */
  WherePredicate,

  /** SelfParameter? Parameter* */
  Parameters,
  /** Lifetime? Name Type? */
  SelfParameter,
  /** Pattern? Type? */
  Parameter,
  /** Type */
  ReturnType,
  /** Field* */
  RecordFields,
  /** Field* */
  TupleFields,
  /** Visibility? Name? Type Expression? */
  Field,
  /** Variant* */
  Variants,
  /** Name (RecordFields | TupleFields)? Expression? */
  Variant,
  /** The braces of a module, trait, impl or extern block: Attribute* Item* */
  ItemList,
  /** The trait of an impl: Path */
  ImplementedTrait,
  /** Path? (UseList | Name)? A glob ends with its `*`; the Name is the one after `as`. */
  UseTree,
  /** UseTree* */
  UseList,

  /** Name Generics? Parameters ReturnType? Where? (Block | TokenTree)? */
  Function,
  /** Name Generics? (Where? RecordFields | TupleFields Where? | Where?) */
  Struct,
  /** As Struct. */
  Union,
  /** Name Generics? Where? Variants */
  Enum,
  /** Name Generics? Type Expression? Where? */
  Const,
  /** Name Type Expression? */
  Static,
  /** Name Generics? Bounds? Where? Type? Where? */
  TypeAlias,
  /** Name Generics? Bounds? Where? ItemList? A trait alias has no ItemList. */
  Trait,
  /** Generics? ImplementedTrait? Type Where? ItemList */
  Impl,
  /** Name ItemList? */
  Module,
  /** UseTree */
  Use,
  /** Name Name? */
  ExternCrate,
  /** ItemList */
  ExternBlock,
  /** Name TokenTree */
  MacroRules,
  /** `macro`: Name TokenTree TokenTree? */
  MacroDefinition,
  /** A call in place of items or statements: Path TokenTree */
  MacroCall,

  /** Pattern Type? Expression? Else? */
  Let,
  /** Expression. The last one of a block is its value unless it ends with `;`. */
  ExpressionStatement,
  /** Block | If */
  Else,
  /** Lifetime */
  Label,
  /** Expression* */
  Arguments,
  /** Pattern Guard? Expression? */
  MatchArm,
  /** Expression */
  Guard,
  /** `name: value` is Name Expression; the shorthand is a PathExpression alone. */
  FieldValue,
  /** `..base`: Expression? */
  StructBase,
  /** `name: pattern` is Name Pattern; the shorthand is a Binding alone. */
  FieldPattern,

  /** Path */
  PathType,
  /** Lifetime? Type */
  ReferenceType,
  /** Type */
  PointerType,
  /** Type* */
  TupleType,
  /** Visible or invisible parentheses: Type */
  GroupType,
  /** Type Expression */
  ArrayType,
  /** Type */
  SliceType,
  /** Binder? Parameters ReturnType? */
  FunctionType,
  /** Bounds */
  ImplType,
  /** Bounds, with or without `dyn` */
  DynType,
  NeverType,
  InferredType,
  /** Path TokenTree */
  MacroType,
  /** Empty: a type was expected. */
  MissingType,

  /** `ref mut name @ pattern`: Name Pattern? A lone name may also be a constant or a unit variant. */
  Binding,
  /** Path */
  PathPattern,
  /** Path Pattern* */
  TupleStructPattern,
  /** Path (FieldPattern | RestPattern)* */
  StructPattern,
  /** Pattern* */
  TuplePattern,
  /** Pattern */
  GroupPattern,
  /** Pattern* */
  SlicePattern,
  /** Pattern */
  ReferencePattern,
  /** Pattern */
  BoxPattern,
  /** Pattern+ */
  OrPattern,
  /** Expression */
  LiteralPattern,
  /** Its one or two ends, each a LiteralPattern or a PathPattern. */
  RangePattern,
  RestPattern,
  /** `_`, or the never pattern. */
  WildcardPattern,
  /** Path TokenTree */
  MacroPattern,
  MissingPattern,

  Literal,
  /** Path */
  PathExpression,
  /** Attribute+ Expression */
  Attributed,
  /** Visible or invisible parentheses: Expression */
  Group,
  /** Expression* */
  Tuple,
  /** Expression* */
  Array,
  /** `[value; length]`: Expression Expression */
  Repeat,
  /** Path FieldValue* StructBase? */
  StructExpression,
  /** Expression Arguments */
  Call,
  /** Expression Name GenericArguments? Arguments */
  MethodCall,
  /** Expression Name? The name may be a float token: `pair.0.1` reads two fields. */
  FieldAccess,
  /** Expression Expression */
  Index,
  /** `-`, `!` or `*`: Expression */
  Unary,
  /** `&`, `&mut`, `&raw const` or `&raw mut`: Expression */
  Borrow,
  /** Expression Expression. The operator starts at the first one's end. */
  Binary,
  /** `=` or a compound assignment: as Binary */
  Assignment,
  /** Expression? Expression? */
  Range,
  /** Expression Type */
  Cast,
  /** `?`: Expression */
  Try,
  /** Expression */
  Await,
  /** Binder? Parameters ReturnType? Expression */
  Closure,
  /** `let` in a condition: Pattern Expression */
  LetCondition,
  /** Lifetime? Expression? */
  Break,
  /** Lifetime? */
  Continue,
  /** `return`, `become` or `do yeet`: Expression? */
  Return,
  /** Expression? */
  Yield,
  Underscore,
  /** Path TokenTree */
  MacroExpression,
  /** `builtin # name(...)`: its types and expressions. */
  Builtin,
  /** `async`, `async move` or `gen`: Block */
  AsyncBlock,
  MissingExpression,

  // The expressions that end a statement without a semicolon.
  /** Attribute* (Let | ExpressionStatement | Item)* */
  Block,
  /** `unsafe {}` or `'label: {}`: Label? Block */
  MarkedBlock,
  /** Block */
  ConstBlock,
  /** Block */
  TryBlock,
  /** Expression Block Else? */
  If,
  /** Expression MatchArm* */
  Match,
  /** Label? Block */
  Loop,
  /** Label? Expression Block */
  While,
  /** Label? Pattern Expression Block */
  For,
}

export const isItem = (kind: Kind): boolean => kind >= Kind.Function && kind <= Kind.MacroCall;
export const isType = (kind: Kind): boolean => kind >= Kind.PathType && kind <= Kind.MissingType;
export const isPattern = (kind: Kind): boolean => kind >= Kind.Binding && kind <= Kind.MissingPattern;
export const isExpression = (kind: Kind): boolean => kind >= Kind.Literal;
export const isBlockLike = (kind: Kind): boolean => kind >= Kind.Block;
