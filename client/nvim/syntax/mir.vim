" Highlighting for rustc's MIR.
if exists("b:current_syntax")
  finish
endif

syntax keyword mirItem fn let static scope debug inlined promoted
syntax keyword mirModifier copy move const mut raw as dyn impl for
syntax keyword mirTerminator goto switchInt return unreachable resume abort terminate drop assert yield tailcall
syntax keyword mirTerminator falseEdge falseUnwind coroutine_drop otherwise success unwind continue cleanup real imaginary
syntax keyword mirStatement StorageLive StorageDead FakeRead PlaceMention AscribeUserType Retag Deinit ConstEvalCounter
syntax keyword mirStatement discriminant nop
syntax keyword mirType i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f16 f32 f64 f128 bool char str
syntax keyword mirBoolean true false
syntax match mirType /\<\u\w*/
syntax match mirCall /\<\h\w*\ze(/
syntax match mirNumber /\<\d[[:alnum:]_.]*/
syntax match mirLocal /\<_\d\+\>/
syntax match mirBlock /\<bb\d\+\>/
syntax match mirString /'\%([^'\\]\|\\.[^']*\)'/
syntax region mirString start=/"/ skip=/\\./ end=/"/ oneline
syntax match mirComment "//.*$"

highlight default link mirItem Keyword
highlight default link mirModifier StorageClass
highlight default link mirTerminator Conditional
highlight default link mirStatement PreProc
highlight default link mirType Type
highlight default link mirBoolean Boolean
highlight default link mirCall Function
highlight default link mirNumber Number
highlight default link mirLocal Identifier
highlight default link mirBlock Label
highlight default link mirString String
highlight default link mirComment Comment

let b:current_syntax = "mir"
