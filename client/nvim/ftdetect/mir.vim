" The files that `rustc --emit=mir` and `-Zdump-mir` write.
autocmd BufRead,BufNewFile *.mir setfiletype mir
