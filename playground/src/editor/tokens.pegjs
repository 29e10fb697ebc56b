// Colours the grammar editor. It is imported through pegsmith/vite, so under `npm start` an edit here shows on the
// page without a reload. Try giving Label the kind "string".
//
// A grammar is half written most of the time, so nothing has to be closed, and anything unknown is passed over.

{{
  const token = <Kind extends string>(kind: Kind, { start, end }: { start: number; end: number }) => ({
    kind,
    start,
    end,
  });
}}

Tokens = tokens:(Import / Token / Other)* { return tokens.flat().filter((each) => each !== null); }

Token
  = Comment
  / String
  / Class
  / Bindings
  / Keyword
  / Predicate
  / Code
  / Definition
  / Label
  / Reference
  / Number
  / Operator

Other = . { return null; }

Import
  = &"import" keyword:ImportWord !([ \t]* "=") parts:(Comment / ImportWord / Reference / Filler)* {
      return [keyword, ...parts];
    }

ImportWord = ("import" / "from" / "as") !NamePart { return token("keyword", range()); }
Filler = [ \t\r\n{},*] { return null; }

Comment = (LineComment / BlockComment) { return token("comment", range()); }
String = Quoted "i"? { return token("string", range()); }
Class = "[" ("\\" . / [^\]\n])* "]"? [iu]* { return token("class", range()); }
Keyword = "%" [a-z]+ { return token("keyword", range()); }

Bindings
  = &"%with" keyword:Keyword _ code:(Brackets { return token("code", range()); }) { return [keyword, code]; }
  / &"%state" keyword:Keyword code:([^\n;]* { return token("code", range()); }) { return [keyword, code]; }

Predicate = [&!] &([ \t]* "{") { return token("keyword", range()); }
Code = Braces { return token("code", range()); }
Definition = Name &(_ ("<" [^<>\n]* ">" _)? (Quoted _)? "=") { return token("definition", range()); }
Label = ("@" (Name _ ":")? / Name _ ":") { return token("label", range()); }
Reference = Name { return token("reference", range()); }
Number = [0-9]+ { return token("number", range()); }
Operator = [=/*+?$&!|.] { return token("operator", range()); }

Name = [\p{ID_Start}_]u NamePart*
NamePart = [\p{ID_Continue}$]u
Quoted = '"' ("\\" . / [^"\n])* '"'? / "'" ("\\" . / [^'\n])* "'"?
LineComment = "//" [^\n]*
BlockComment = "/*" (!"*/" .)* "*/"?
_ = ([ \t\r\n] / LineComment / BlockComment)*

// JavaScript, just well enough to find its end.
Braces = "{" (Braces / LineComment / BlockComment / RegularExpression / Quoted / Template / [^}])* "}"?

Brackets = "(" (Brackets / Quoted / Template / [^)\n])* ")"?

RegularExpression
  = ([(,=:!&|?] / "return") " "* "/" ![/*] ("\\" . / "[" ("\\" . / [^\]\n])* "]"? / [^/\n])* "/"?

Template = "`" ("\\" . / "$" Braces / [^`])* "`"?
