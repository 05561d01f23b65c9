// The code in docs/abnf.md.
#include <augur/abnf.hpp>

#include <optional>
#include <string_view>

using namespace augur::dsl;
using augur::on;

constexpr std::string_view endpoint_text = R"(
   endpoint = host [ ":" port ]
   host     = 1*( ALPHA / DIGIT / "-" / "." )
   port     = 1*5DIGIT
)";

struct endpoint {
    std::string_view host;
    std::optional<int> port;
};

constexpr auto endpoints =
    augur::abnf<endpoint_text>(on<"endpoint", endpoint>(), on<"host", std::string_view>(), on<"port", int>(as<int>));

static_assert(augur::parse<endpoints>("example.org:8080").value().port == 8080);
static_assert(augur::parse<endpoints>("example.org").value().host == "example.org");

constexpr rule<"port", int> port;
static_assert(augur::parse<augur::starting_at<endpoints, port>>("443").value() == 443);

constexpr std::string_view frame_text = "frame = %xFF 2OCTET";
constexpr auto frames = augur::abnf<frame_text>(raw_bytes);
static_assert(augur::matches<frames>("\xFF\x80\x01"));

int main() { return augur::matches<endpoints>("example.org:") ? 1 : 0; }
