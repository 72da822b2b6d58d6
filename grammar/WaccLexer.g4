// The words of the .wacc language. It also matches common slips, so that Slips.cs can name them and offer a fix.
lexer grammar WaccLexer;

// Made by the tokenizer from several tokens: `table {`, and the body of a C# function.
tokens { TABLE_OPEN, CODE }

// Reserved.
IF: 'if'; THEN: 'then'; ELSE: 'else'; AND: 'and'; OR: 'or'; NOT: 'not'; TRUE: 'true'; FALSE: 'false';

// Contextual: each of these, from USE to UNIT, is also a good name.
USE: 'use'; METHODOLOGY: 'methodology'; DECISION: 'decision'; STANDARD: 'standard'; CSHARP: 'csharp';
FUNCTION: 'function';
BASIS: 'basis'; SOURCE: 'source'; INPUT: 'input'; AS: 'as'; DATA: 'data'; GIVEN: 'given'; PUBLISHED: 'published';
UNCERTAIN: 'uncertain'; REQUIRE: 'require'; INCOMPLETE: 'incomplete';
UPLIFT: 'uplift'; ADJUST: 'adjust'; CAP: 'cap'; FLOOR: 'floor'; SMOOTH: 'smooth'; SCREEN: 'screen'; ROUND: 'round';
CITE: 'cite'; NOTE: 'note'; ABOUT: 'about'; ERRATUM: 'erratum';
EXTENDS: 'extends'; UNDER: 'under'; AFTER: 'after'; OF: 'of'; BY: 'by'; EXPONENTIALLY: 'exponentially';
OVER: 'over'; FROM: 'from'; FREQUENCY: 'daily' | 'weekly' | 'monthly' | 'quarterly' | 'yearly';
TO: 'to'; ENDING: 'ending'; COVERING: 'covering'; ON: 'on'; AVERAGE: 'average';
UNIT: 'bp' | ('year' | 'month' | 'week' | 'day') 's'?;

NAME: LETTER (LETTER | DIGIT)*;
DATE: DIGIT DIGIT DIGIT DIGIT '-' DIGIT DIGIT '-' DIGIT DIGIT;
BAD_DATE: DIGIT+ '-' DIGIT+ '-' DIGIT+ | DIGIT+ '.' DIGIT+ '.' DIGIT+ | DIGIT DIGIT? '/' DIGIT DIGIT? '/' DIGIT DIGIT DIGIT DIGIT
    | DIGIT DIGIT DIGIT DIGIT '/' DIGIT DIGIT '/' DIGIT DIGIT;
NUMBER: (DIGIT+ ('_' DIGIT+)* ('.' DIGIT+)? | '.' DIGIT+) ([eE] [+-]? DIGIT+)?;
STRING: '"' (~["\r\n] | '""')* '"';
OPEN_STRING: '"' (~["\r\n] | '""')*;
CURLY_STRING: [\u201C\u201D\u201E\u00AB\u00BB] ~["\u201C\u201D\u00AB\u00BB\r\n]* ["\u201C\u201D\u00AB\u00BB]
    | ['\u2018\u2019\u201A] ~['\u2018\u2019\r\n]* ['\u2018\u2019];

PLUS: '+'; MINUS: '-'; STAR: '*'; SLASH: '/'; CARET: '^';
COMPARISON: '==' | '!=' | '<>' | '<=' | '>=' | '<' | '>';
EQUALS: '='; COMMA: ','; COLON: ':'; TILDE: '~';
PERCENT: '%'; DOT: '.'; PIPE: '|';
LPAREN: '('; RPAREN: ')'; LBRACKET: '['; RBRACKET: ']'; LBRACE: '{'; RBRACE: '}';

NEWLINE: '\r\n' | '\r' | '\n';
COMMENT: '#' ~[\r\n]*;
SPACE: [ \t]+ -> skip;
STRAY: .;

fragment DIGIT: [0-9];
fragment LETTER: [A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03C9];

// Inside a C# function only braces matter, and not those in comments, strings and characters.
mode CSharpBody;
CODE_OPEN: '{';
CODE_CLOSE: '}';
CODE_TEXT: '//' ~[\r\n]* | '/*' .*? '*/' | '@"' (~'"' | '""')* '"' | '"' ('\\' . | ~["\\\r\n])* '"' | '\'' ('\\' . | ~['\\\r\n]) '\'' | ~[{}/@"']+;
CODE_OTHER: .;
