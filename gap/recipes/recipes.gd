#! @Chapter Hunting for new codes
#! @Section Recipes
#!
#! A recipe is one line of text from which anyone can rebuild a code and prove its distance afresh.
#! It starts with the name of a family, and goes on with settings such as `q=9`, in any order.
#! Every recipe has the field size `q`, the `twist` <M>s</M> of <M>\theta(c) = c^{p^s}</M>, a length
#! `n`, a constant `a`, and a right divisor `g` of <M>x^n - a</M>. Polynomials are written in `x`
#! and `w`, which is `Z(q)`, and a list has commas between its entries.
#! * `constacyclic` is the skew-constacyclic code of <M>g</M>.
#! * `quasi-twisted` also has a list `f`, and needs a central <M>x^n - a</M>. The code is the left
#!   module that <M>(g, g f_1, g f_2, \ldots)</M> generates modulo <M>x^n - a</M>, so <M>n</M> is
#!   the length of one block.
#! * `construction-x` appends `tail` columns to a code of either kind. Its `sub` is a left multiple
#!   of <M>g</M> that right-divides <M>x^n - a</M>, and gives a subcode with the same `f`. The words
#!   of the subcode get zeros. For <M>0 \leq i &lt; \deg sub - \deg g</M>, the word of <M>x^i g</M>
#!   gets the coefficients of entry <M>i + 1</M> of the list `aux`, from the constant term up.

#! @Description
#! This returns the code of the <A>recipe</A>, which is parsed and never evaluated. The code does
#! not know its distance yet. `FormatSkewCode` writes it for Magma or Sage.
#! @Arguments recipe
DeclareOperation("SkewCodeByRecipe", [IsString]);
#! @BeginExampleSession
#! gap> codes := List([
#! >   "constacyclic q=4 twist=1 n=6 a=1 g=x^3+w*x^2+w*x+1",
#! >   "quasi-twisted q=2 twist=0 n=7 a=1 g=x^4+x^2+x+1 f=x,x^2+1",
#! >   "construction-x q=2 twist=0 n=7 a=1 g=x^3+x+1 sub=x^4+x^3+x^2+1 tail=1 aux=1"],
#! >   SkewCodeByRecipe);;
#! gap> List(codes, C -> [WordLength(C), Dimension(C), MinimumDistance(C)]);
#! [ [ 6, 3, 3 ], [ 21, 3, 12 ], [ 8, 4, 4 ] ]
#! @EndExampleSession
