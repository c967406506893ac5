#include "saddle/reproductions/output/tex.hpp"

#include <gmock/gmock.h>

#include "saddle/reproductions/output/escape.hpp"

namespace saddle {
namespace {

// Its mathematics as TeX, in «».
std::string marked(std::string_view prose) {
  std::string text;
  for (const auto& [typed, math] : passages_of(prose))
    text += math ? "«" + math->tex + "»" : std::string(typed);
  return text;
}

TEST(Tex, IsWrittenAfresh) {
  for (const auto& [typed, written] : std::vector<std::pair<const char*, const char*>>{
           {R"(If $T\ge N$, $R_T = \tilde O(\sqrt T)$.)",
            R"(If «T\geq N», «R_{T}=\tilde {O}(\sqrt{T})».)"},
           {R"($\frac12 σ² x'^a_1$)", R"(«\frac{1}{2}\sigma^{2}x_{1}^{\prime a}»)"},
           {R"(\(a<b\) and $$[0,1]$$)", R"(«a< b» and «\lbrack 0,1\rbrack»)"},
           {R"($ \left|x\right. $)", R"(«\left\vert x\right.»)"},
           {"It costs $5, or $x$.", "It costs $5, or «x»."},
           {R"($\unknown$x$y$)", R"($\unknown$x«y»)"}}) {
    EXPECT_EQ(marked(typed), written);
  }
}

TEST(Tex, BecomesMathml) {
  EXPECT_EQ(passages_of(R"($\frac{\alpha_1}{\mathcal{R}}<\mathbb{E}$)").at(0).math.value().mathml,
            "<mfrac><mrow><msub><mrow><mi>α</mi></mrow><mrow><mn>1</mn></mrow></msub></mrow>"
            "<mrow><mi>ℛ</mi></mrow></mfrac><mo>&lt;</mo><mi>𝔼</mi>");
}

TEST(Tex, PricesAndAllOutsideTheSubsetStayText) {
  for (const std::string& text :
       std::vector<std::string>{"$5 and $6",
                                "$5-$6",
                                "5 $ or 6 $",
                                "$",
                                "$$",
                                "$$$$",
                                R"(\$x\$)",
                                R"($\input{x}$)",
                                R"($\write18{x}$)",
                                R"($\text{\input x}$)",
                                R"($\text{<b>}$)",
                                "$x^^5cinput$",
                                "${x$",
                                "$x}$",
                                "$x^1^2$",
                                "$x_$",
                                "$x%$",
                                "$x&y$",
                                "$x#$",
                                R"($x\\y$)",
                                R"($x\$)",
                                R"($\left(x$)",
                                R"($x\right)$)",
                                R"($\left x\right)$)",
                                R"($\mathcal{a}$)",
                                R"($\frac{1}$)",
                                "$\xff$",
                                "$字$",
                                "$" + std::string(13, '{') + "x" + std::string(13, '}') + "$"}) {
    EXPECT_EQ(marked(text), text);
  }
}

TEST(Tex, UnicodeBecomesWhatPdflatexKnows) {
  EXPECT_EQ(escape_latex("η≤Ω Δ̂ 10⁻⁶ x₁"),
            R"($\eta$$\leq$$\Omega$ $\hat {\Delta }$ 10$^{-6}$ x$_{1}$)");
  EXPECT_EQ(escape_latex("ı字"), R"(\saddlechar{ı}{0131}\saddlechar{字}{5B57})");
}

}  // namespace
}  // namespace saddle
