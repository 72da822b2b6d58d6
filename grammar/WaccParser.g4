// The statements of the .wacc language.
//
//   script:  (declaration | header '{' member* '}')*
//   table:   'table' '{' row* '}'
//
// A statement ends with its line. StatementSplitter.cs cuts the tokens at line ends and braces, and each statement is
// parsed alone, so a slip in one line never spoils the next. Every choice here needs one token of look-ahead only,
// which keeps start-up short.
parser grammar WaccParser;

options { tokenVocab = WaccLexer; }

declaration: (use | header | function | csharpFunction) EOF;

member: (basis | slot | definition | function | asOf | data | supply | uncertain | require | incomplete | step) EOF;

row: cell (PIPE cell)* EOF;

// The argument of --set, and what may follow the file in the argument of --data.
setting: target EQUALS expression EOF;
dataClauses: dataWord* EOF;

// Declarations

use: USE STRING;

header: keyword = (METHODOLOGY | DECISION | STANDARD) name STRING? link* LBRACE;

link: keyword = (EXTENDS | UNDER | AFTER) name;

// After its colon, a parameter has a kind or a default value.
function: FUNCTION name LPAREN (parameter (COMMA parameter)*)? RPAREN (COLON kind)? EQUALS expression;

parameter: name (COLON expression)?;

csharpFunction: CSHARP FUNCTION name LPAREN (field (COMMA field)*)? RPAREN COLON kind CODE;

kind: name name? (LPAREN field (COMMA field)* RPAREN)?;

field: name COLON kind;

// Members of a methodology, a decision or a standard

basis: BASIS name name;

slot: keyword = (SOURCE | INPUT) name COLON kind STRING?;

// A keyword that opens a definition, as in `cap = 5%`, arrives as a NAME.
definition: NAME (DOT name)? (COLON kind)? EQUALS expression;

asOf: AS OF DATE;

data: DATA name EQUALS name? STRING dataWord*;

dataWord: name | STRING;

supply: keyword = (GIVEN | PUBLISHED) target EQUALS expression;

uncertain: UNCERTAIN target TILDE postfix;

require: REQUIRE name STRING? COLON expression;

incomplete: INCOMPLETE STRING;

target: name (DOT name)?;

step
    : keyword = UPLIFT name BY expression
    | keyword = (ADJUST | CAP | FLOOR) expression
    | keyword = SMOOTH EXPONENTIALLY expression
    | keyword = SCREEN name COLON expression
    | keyword = ROUND TO expression
    | keyword = (CITE | NOTE | ERRATUM) STRING
    | keyword = ABOUT argument (COMMA argument)*
    ;

cell: ((PLUS | MINUS)? number | atom | name (LPAREN STRING RPAREN)?)?;

// Expressions, from the loosest binding to the tightest

expression: choice range? sampling? (COVERING sum)?;

range: OVER length = sum (ENDING last = sum)? | FROM first = sum TO last = sum;

sampling: FREQUENCY (ON name)? AVERAGE?;

choice: IF choice THEN choice ELSE choice | disjunction;

disjunction: conjunction (OR conjunction)*;

conjunction: negation (AND negation)*;

negation: NOT negation | comparison;

comparison: sum (COMPARISON sum)*;

sum: product ((PLUS | MINUS) product)*;

product: power ((STAR | SLASH) power)*;

// The builder refuses `-2^2` and `2^3^2`, which Excel and mathematics read differently.
power: signed (CARET signed)*;

signed: (PLUS | MINUS) signed | postfix;

postfix: primary suffix*;

suffix: DOT name | LBRACKET expression RBRACKET | LPAREN (argument (COMMA argument)*)? RPAREN;

argument: expression (COLON expression)?;

primary: number | atom | name | TABLE_OPEN | LPAREN expression RPAREN | LBRACKET (expression (COMMA expression)*)? RBRACKET;

number: NUMBER (PERCENT | UNIT)?;

atom: DATE | STRING | TRUE | FALSE;

name
    : NAME | USE | METHODOLOGY | DECISION | STANDARD | CSHARP | FUNCTION | BASIS | SOURCE | INPUT | AS | DATA | GIVEN
    | PUBLISHED | UNCERTAIN | REQUIRE | INCOMPLETE | UPLIFT | ADJUST | CAP | FLOOR | SMOOTH | SCREEN | ROUND | CITE | NOTE
    | ABOUT | ERRATUM | EXTENDS | UNDER | AFTER | OF | BY | EXPONENTIALLY | OVER | FROM | FREQUENCY | TO | ENDING
    | COVERING | ON | AVERAGE | UNIT
    ;
