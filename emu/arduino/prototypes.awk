# Gives a preprocessed sketch the prototypes that the Arduino IDE would add.
#
# A function that an .ino file defines is declared in front of the first top-level statement that
# names it, but after the types of its parameters. The declaration shares that statement's line, so
# line numbers stay as they are.

function start_statement(column) {
    statements++
    start_line[statements] = NR
    start_column[statements] = column
    in_statement = 1
    header = name = previous = before_previous = ""
    in_body = assigns = is_type = is_typedef = unfit = tokens = 0
}

function note_use(word) {
    if (word ~ /^[A-Za-z_]/ && !(word in first_use) && before_previous !~ /^(\.|->|::)$/)
        first_use[word] = statements
}

# A token in front of the statement's first brace. Returns whether `previous` names what is declared.
function read_header(token,    declares) {
    if (token == "=" || token == "operator")
        unfit = 1 # a default argument must not be given twice
    if (parentheses == 0 && name == "") {
        if (token == "operator")
            name = token
        else if (token == "=")
            assigns = 1
        else if (token ~ /^(struct|class|union|enum)$/)
            is_type = 1
        else if (token ~ /^(typedef|using)$/)
            is_typedef = 1
        else if (token == "(" && !assigns && previous !~ /^(__attribute__|alignas|decltype)$/) {
            name = previous
            declares = 1
            if (before_previous == "::" || tokens < 2 || name !~ /^[A-Za-z_]/)
                unfit = 1
        }
    }
    if (token != "{")
        header = header token " "
    return declares
}

function read_token(token, column) {
    if (!in_statement)
        start_statement(column)
    if (in_body || !read_header(token))
        note_use(previous)
    if (braces == 0 && token ~ /^[A-Za-z_]/ && !(token in type_at) && token !~ KEYWORD &&
        (is_typedef || (name == "" && previous ~ /^(struct|class|union|enum)$/)))
        type_at[token] = statements

    if (token == "(")
        parentheses++
    else if (token == ")")
        parentheses--
    else if (token == "{" && braces++ == 0 && parentheses == 0 && !in_body) {
        in_body = 1
        if (name != "" && !unfit && !assigns) {
            function_name[statements] = name
            prototype[statements] = header
        }
    } else if (token == "}" && --braces == 0 && parentheses == 0)
        in_statement = assigns || (is_type && name == "")
    else if (token == ";" && braces == 0)
        in_statement = 0
    before_previous = previous
    previous = token
    tokens++
}

function read_line(text,    column, size) {
    for (column = 1; text != ""; column += size) {
        if (raw_end != "") {
            size = index(text, raw_end)
            if (!size)
                return
            size += length(raw_end) - 1
            raw_end = ""
        } else if (match(text, /^R"[^(]*\(/)) {
            size = RLENGTH
            raw_end = ")" substr(text, 3, size - 3) "\""
        } else if (match(text, /^[ \t\r]+/)) {
            size = RLENGTH
        } else {
            size = match(text, TOKEN) ? RLENGTH : 1
            read_token(substr(text, 1, size), column)
        }
        text = substr(text, size + 1)
    }
}

function place_for(definition,    place, words, count, i) {
    if (!(function_name[definition] in first_use))
        return definition
    place = first_use[function_name[definition]]
    count = split(prototype[definition], words, " ")
    for (i = 1; i <= count; i++)
        if (words[i] in type_at && type_at[words[i]] >= place && type_at[words[i]] < definition)
            place = type_at[words[i]] + 1
    return place
}

BEGIN {
    TOKEN = "^([A-Za-z_][A-Za-z_0-9]*|[0-9][A-Za-z_0-9.']*|\"([^\"\\\\]|\\\\.)*\"|" \
            "'([^'\\\\]|\\\\.)*'|::|->|&&|\\.\\.\\.|<<|>>)"
    KEYWORD = "^(struct|class|union|enum|const|void|char|short|int|long|unsigned|float|double|bool)$"
}

{ line[NR] = $0 }
raw_end == "" && /^# [0-9]+ "/ { in_sketch = /\.(ino|pde)"[ 0-9]*$/ }
in_sketch && (raw_end != "" || !/^#/) { read_line($0) }

END {
    for (s = 1; s <= statements; s++)
        if (s in prototype && (place = place_for(s)) < s)
            added[place] = added[place] prototype[s] "; "
    for (s = statements; s >= 1; s--)
        if (s in added) {
            n = start_line[s]
            line[n] = substr(line[n], 1, start_column[s] - 1) added[s] substr(line[n], start_column[s])
        }
    for (n = 1; n <= NR; n++)
        print line[n]
}
