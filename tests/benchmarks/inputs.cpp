// Reads and generates the inputs.
#include "inputs.hpp"

#include <cstdio>
#include <cstring>
#include <glob.h>
#include <initializer_list>
#include <sys/stat.h>

namespace bench {
namespace {

/// Fills in templates. `#` is a number, `@` a word, `$` a serial number, and a backquote stands for `#` itself.
class writer {
public:
    std::string text;

    unsigned below(std::size_t bound) {
        state_ = state_ * 6364136223846793005 + 1442695040888963407;
        return static_cast<unsigned>((state_ >> 33) % bound);
    }

    void write(std::string_view pattern) {
        static constexpr const char* words[] = {"id",      "host",       "alpha",   "timeout",
                                                "server",  "log",        "replica", "window",
                                                "session", "throughput", "gateway", "configuration"};
        static constexpr unsigned bounds[] = {9, 99, 999, 99999};
        for (const char each : pattern) {
            switch (each) {
            case '#': text += std::to_string(1 + below(bounds[below(4)])); break;
            case '@': text += words[below(std::size(words))]; break;
            case '$': text += std::to_string(++serial_); break;
            case '`': text += '#'; break;
            default: text += each;
            }
        }
    }

    void write_one(std::initializer_list<std::string_view> patterns) {
        write(patterns.begin()[below(patterns.size())]);
    }

    /// Each line with a chance of three in four.
    void write_most(std::initializer_list<std::string_view> lines) {
        for (const std::string_view line : lines)
            if (below(4) != 0) write(line);
    }

private:
    std::uint64_t state_ = 1;
    unsigned serial_ = 0;
};

input one_text(const std::string& name, std::string_view text) { return {name, {padded_text(text)}}; }

/// With `damage`, one record in twenty lacks a colon.
input json_records(const std::string& name, std::size_t size, bool damage = false) {
    writer out;
    std::size_t errors = 0;
    out.write("[\n");
    for (int record = 0; out.text.size() < size; ++record) {
        const bool damaged = damage && record % 20 == 0;
        errors += damaged ? 1 : 0;
        out.write(damaged ? "  {\n    \"id\" $,\n" : "  {\n    \"id\": $,\n");
        out.write_most(
            {"    \"name\": \"@ @\",\n", "    \"position\": [-#.#, #.#e-3],\n", "    \"active\": true,\n",
             "    \"text\": \"@ \\\"@\\\" caf\xC3\xA9 \xE6\x97\xA5\xE6\x9C\xAC @\\n\\u00e9\\ud83d\\ude00\",\n",
             "    \"owner\": {\"@\": #, \"url\": \"https://example.org/@/@/#\", \"verified\": false},\n",
             "    \"tags\": [\"@\", \"@\", \"@\"],\n"});
        out.write("    \"parent\": null\n  },\n");
    }
    out.write("  {}\n]\n");
    return {name, {padded_text(out.text)}, errors};
}

/// One object to a line.
input json_lines(std::size_t size) {
    writer out;
    while (out.text.size() < size) {
        out.write(R"({"id":$,)");
        out.write_most({R"("name":"@ @",)", R"("position":[-#.#,#.#e-3],)", R"("active":true,)",
                        "\"text\":\"@ \\\"@\\\" caf\xC3\xA9 @\",", R"("tags":["@","@","@"],)",
                        R"("owner":{"@":#,"url":"https://example.org/@/@/#","verified":false},)"});
        out.write("\"parent\":null}\n");
    }
    return one_text("generated", out.text);
}

input integers(std::size_t size) {
    writer out;
    while (out.text.size() < size) out.write("#,");
    return one_text("generated", out.text);
}

/// The same JSON, with a blank in place of the first comma after each thousand tokens.
input without_some_commas(const input& valid) {
    constexpr std::size_t tokens_between_errors = 1000;
    std::string text(valid.texts[0].view());
    std::size_t tokens = 0;
    std::size_t errors = 0;
    for (char *at = text.data(), *end = at + text.size(); (at += std::strspn(at, " \t\r\n")) < end; ++at, ++tokens) {
        if (*at == '"') {
            for (++at; at < end && *at != '"';) at += *at == '\\' ? 2 : 1;
        } else if (*at == ',' && tokens >= (errors + 1) * tokens_between_errors) {
            *at = ' ';
            ++errors;
        } else if (const std::size_t scalar = std::strcspn(at, "[]{}:, \t\r\n"); scalar > 0) {
            at += scalar - 1;
        }
    }
    return {valid.name, {padded_text(text)}, errors};
}

/// The small one runs ten times as often, since a shorter repetition would have a better chance of being undisturbed.
std::vector<input> two_sizes(std::size_t size, bool damage) {
    std::vector<input> sizes = {json_records("1x", size, damage), json_records("10x", 10 * size, damage)};
    sizes[0].least_runs = 10;
    return sizes;
}

/// Texts of 20 bytes, in several shapes.
input small_json() {
    input made{"20 bytes", {}};
    for (const char* text :
         {R"({"id":1234,"ok":[1]})", R"([1.5,true,"abc",-20])", R"({"name": "augur 10"})", R"([null,{"a":0},12345])"})
        made.texts.emplace_back(text);
    return made;
}

void write_expression(writer& out, int depth, bool negation) {
    for (unsigned operands = 2 + out.below(4); operands-- > 0;) {
        if (negation && out.below(10) == 0) out.write("-");
        if (depth > 0 && out.below(5) == 0) {
            out.write("(");
            write_expression(out, depth - 1, negation);
            out.write(")");
        } else {
            out.write("#");
        }
        if (operands > 0) out.write_one({" + ", " + ", " + ", "+", " - ", " - ", " * ", " * ", "*", " / "});
    }
}

input expression(std::size_t size, bool negation) {
    writer out;
    for (; out.text.size() < size; out.write(" +\n")) write_expression(out, 5, negation);
    return one_text("generated", out.text + "1");
}

input toml(std::size_t size) {
    writer out;
    while (out.text.size() < size) {
        out.write("[[package]]\nname = \"@-@\"\nversion = \"#.#.#\"\n");
        out.write_most({"source = \"https://example.org/@/@\"\n", "checksum = \"#a#f#c#e#b#d#\"\n",
                        "dependencies = [\n  \"@\",\n  \"@-@\",\n  \"@\",\n]\n"});
        out.write("\n` The @ of the @, per @.\n[service.@-$]\n");
        out.write_most({"enabled = true\n", "port = #\n", "ratio = #.#  ` of the @\n", "path = '/var/@/@'\n",
                        "started = 2024-05-27T07:32:10Z\n", "limits = { low = #, high = #, unit = \"@\" }\n",
                        "retry.delays = [#, #, #, #]\n", "greeting = \"@\\t\\\"caf\xC3\xA9\\\"\\n\"\n",
                        "notes = \"\"\"\n@ @ @,\n@ @.\"\"\"\n"});
        out.write("\n");
    }
    return one_text("generated", out.text);
}

input http(std::size_t size) {
    writer out;
    while (out.text.size() < size) {
        out.write_one({"GET /@/@/#.png", "GET /", "POST /api/v2/@?@=#&@=@", "HEAD /@.html"});
        out.write(" HTTP/1.1\r\nHost: @.example.org\r\n");
        out.write_most({"User-Agent: Mozilla/5.0 (X11; Linux x86_64; rv:#.0) Gecko/# Firefox/#.0\r\n",
                        "Accept: text/html,application/xml;q=0.9,*/*;q=0.8\r\n", "Accept-Encoding: gzip, br\r\n",
                        "Connection: keep-alive\r\n", "Cookie: @=#; @=@; @=#-#\r\n", "Content-Length: #\r\n",
                        "Referer: https://example.org/@/@\r\n", "X-@-@: #\r\n"});
        out.write("\r\n");
    }
    return one_text("generated", out.text);
}

input sql(std::size_t size) {
    writer out;
    while (out.text.size() < size)
        out.write_one(
            {"SELECT @, t.@, count(*) AS total FROM @ t WHERE @ = # AND @ <> '@' GROUP BY @ ORDER BY # DESC;\n",
             "select a.@, b.@ from @ a left join @ b on a.id = b.@_id where b.@ is not null limit #;\n",
             "SELECT CASE WHEN @ > # THEN '@' ELSE @ END FROM @ WHERE @ IN (SELECT id FROM @ WHERE @ LIKE '@%');\n",
             "INSERT INTO @ (id, @, @) VALUES ($, '@ @', #.#), ($, NULL, -#);\n",
             "UPDATE @ SET @ = @ + #, @ = '@' WHERE id = ?1; -- the @ of a @\n",
             "DELETE FROM @ WHERE @ BETWEEN # AND #;\n",
             "CREATE TABLE @_$ (\n  id INTEGER PRIMARY KEY,\n  @ TEXT NOT NULL,\n  @ REAL DEFAULT #\n);\n"});
    return one_text("generated", out.text);
}

/// Mostly the addresses of web pages, as in a log.
input uris(std::size_t size) {
    writer out;
    input made{"generated", {}};
    for (std::size_t total = 0; total < size; total += out.text.size()) {
        out.text.clear();
        if (out.below(20) == 0) {
            out.write_one({"mailto:@.@%40example.org", "urn:@:#-#", "file:///@/@/@.txt", "tel:+1-#-#"});
        } else {
            out.write_one({"https://", "https://", "https://", "http://"});
            if (out.below(20) == 0)
                out.write_one({"192.168.1.17", "10.0.0.254", "[2001:db8::ff00:42]", "[::1]"});
            else
                out.write_one({"www.@.com", "@.org", "@.@.net", "@-#.@.example.com"});
            if (out.below(10) == 0) out.write(":#");
            for (unsigned left = out.below(5); left > 0; --left)
                out.write_one({"/@", "/@", "/#", "/@-@", "/@_#.html", "/~@"});
            if (out.below(3) == 0) out.write_one({"?@=#", "?@=@&@=#", "?q=@%20@&@=#&@=@"});
            if (out.below(10) == 0) out.write("`@");
        }
        made.texts.emplace_back(out.text);
    }
    return made;
}

/// The regular files that match, each as an input named after it. Links would repeat a file.
std::vector<input> read_files(const std::string& pattern) {
    std::vector<input> files;
    glob_t found{};
    glob(pattern.c_str(), 0, nullptr, &found);
    for (std::size_t index = 0; index < found.gl_pathc; ++index) {
        const std::string path = found.gl_pathv[index];
        struct stat status{};
        if (lstat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) continue;
        std::FILE* const file = std::fopen(path.c_str(), "rb");
        if (file == nullptr) continue;
        std::string text(static_cast<std::size_t>(status.st_size), '\0');
        text.resize(std::fread(text.data(), 1, text.size(), file));
        std::fclose(file);
        const std::size_t name = path.rfind('/') + 1;
        files.push_back(one_text(path.substr(name, path.rfind('.') - name), text));
    }
    globfree(&found);
    return files;
}

/// Leaves out those that are not installed.
std::vector<input> xml_files() {
    std::vector<input> files = read_files("/usr/share/mime/packages/freedesktop.org.xml");
    for (const input& file : read_files("/usr/share/xml/iso-codes/iso_639-3.xml")) files.push_back(file);
    return files;
}

input lua(std::size_t size) {
    input installed{"installed files", {}};
    std::string directory = "/usr/share/lua/";
    for (int depth = 0; depth < 6; ++depth, directory += "*/")
        for (const input& file : read_files(directory + "*.lua"))
            // luaL_loadbuffer does not skip a first line of "#!".
            if (!file.texts[0].view().starts_with('#')) installed.texts.push_back(file.texts[0]);
    if (!installed.texts.empty()) return installed;

    writer out;
    while (out.text.size() < size) {
        out.write("-- The @ of a @.\nfunction @.@(@, ...)\n");
        out.write_most({"  local @ = { @ = #, \"@\", [#] = @.@ }\n", "  for i = 1, `@ do @[i] = @(i) * # end\n",
                        "  if @ ~= nil and @ > # then\n    @:@('@' .. @)\n  end\n"});
        out.write("  return @\nend\n\n");
    }
    return one_text("generated", out.text);
}

} // namespace

double input::bytes() const {
    std::size_t sum = 0;
    for (const padded_text& text : texts) sum += text.view().size();
    return static_cast<double>(sum);
}

std::vector<contest> make_contests(const std::string& corpus, std::size_t scale) {
    std::vector<input> json;
    if (!corpus.empty()) json = read_files(corpus + "/bench/*.json");
    if (json.empty()) json = {json_records("generated", 2 * scale)};
    std::vector<input> damaged_json;
    damaged_json.reserve(json.size());
    for (const input& valid : json) damaged_json.push_back(without_some_commas(valid));
    const std::vector<input> csv = read_files("/usr/share/ieee-data/oui.csv");
    const std::vector<std::string> bad_csv = {"a\"b", "\"a", "\"a\"b", "a,\xC3("};
    const std::vector<input> xml = xml_files();
    const std::vector<input> growing = two_sizes(scale / 2, false);
    const std::vector<input> growing_damaged = two_sizes(scale / 2, true);

    const std::vector<std::string> bad_json = {"",
                                               "[1,]",
                                               "[01]",
                                               "[1.]",
                                               "{\"a\" 1}",
                                               "[1] 2",
                                               "[tru]",
                                               "[[1]",
                                               "[\"a",
                                               "[\"\\x\"]",
                                               "[\"\\u12G4\"]",
                                               "[\"a\nb\"]",
                                               "[\"\xC3(\"]",
                                               "[\"\xC0\x80\"]",
                                               "[\"\xED\xA0\x80\"]"};
    std::vector<std::string> bad_values = bad_json;
    bad_values.insert(bad_values.end(), {"[\"\\ud800\"]", "[1e999]"});
    const std::vector<std::string> bad_sums = {"",    "1 +",     "(1",    "1)",
                                               "1 2", "1 * * 2", "1 + x", "18446744073709551616"};
    const std::vector<std::string> bad_xml = {"", "<a>", "<a b/>", "<a b=c/>", "<a></a", "<a><!-- </a>", "<1/>"};

    return {
        {"json", "json", json, bad_json},
        {"small", "json", {small_json()}, {}},
        {"decode", "decode", json, bad_values},
        {"arithmetic", "arithmetic", {expression(scale, true)}, bad_sums},
        {"levels", "levels", {expression(scale, false)}, bad_sums},
        {"lua", "lua", {lua(scale)}, {"x =", "if x then", "x = 'a", "f(1,)", "x = 1 + * 2", "--[[ a", "a + b"}},
        {"toml",
         "toml",
         {toml(scale)},
         {"a =", "a = 1\na = 2", "[t]\n[t]", "a = \"\xC3(\"", "a = 2023-02-30", "a = 01"}},
        {"http",
         "http",
         {http(scale)},
         {"", "GET /\r\n\r\n", "GET / HTTP/1.1\r\n", "GET / HTTP/1.1\r\nA b: c\r\n\r\n",
          "GET / HTTP/1.1\r\nA: \x7F\r\n\r\n"}},
        {"abnf", "abnf", json, bad_json},
        {"uri", "uri", {uris(scale)}, {"", "//host", "1a:b", "a:b c", "a:%4", "a://[1:2]", "a://b:c", "a:#b#"}},
        {"tree", "tree", json, bad_json},
        {"errors", "recover", damaged_json, {}},
        {"lines", "lines", {json_lines(scale)}, {"{", "{}\n{\"a\" 1}\n", "{}\n,{}\n"}},
        {"xml", "xml", xml, bad_xml},
        {"xml-tree", "xml tree", xml, bad_xml},
        {"xml-stream", "xml stream", xml, bad_xml},
        {"csv", "csv", csv, bad_csv},
        {"items-json", "json items", {json_lines(scale)}, {"{", "{}\n{\"a\" 1}\n"}},
        {"items-csv", "csv items", csv, bad_csv},
        {"items-integers", "integer items", {integers(scale)}, {"1", "1,,", "99999999999,"}},
        {"sql", "sql", {sql(scale)}, {"SELECT", "SELECT 1 +", "DELETE t", "SELECT 'a"}},
        {"scaling-match", "json", growing, {}, true},
        {"scaling-parse", "document", growing, bad_json},
        {"scaling-tree", "tree", growing, {}, true},
        {"scaling-recover", "recover", growing_damaged, bad_json},
        {"scaling-stream", "stream", growing, bad_json},
    };
}

} // namespace bench
