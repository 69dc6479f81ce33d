gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;
gap> S := SkewQuotientModule(R, 4, 1);;  cosets := AsList(S);;
gap> [Length(Set(cosets)), List(cosets, c -> Position(Enumerator(S), c)) = [1 .. 256], Random(S) in S];
[ 256, true, true ]

# A coset is a unit exactly when its circulant is, and the annihilators are the least ones.
gap> ForAll(cosets, function(c)
>      if RankMat(SkewCirculantMat(c)) < 4 then return Inverse(c) = fail; fi;
>      return IsOne(c * c ^ -1) and IsOne(c ^ -1 * c) and SkewCirculantMat(c ^ -1) = SkewCirculantMat(c) ^ -1;
>    end);
true
gap> monics := Concatenation(List([0 .. 4], d -> Slow.Monics(R, d)));;
gap> ForAll(cosets{[1, 5 .. 253]}, c -> LeftAnnihilatorOfSkewCoset(c) = First(monics, u -> IsZero(u * c))
>      and RightAnnihilatorOfSkewCoset(c) = First(monics, u -> IsZero(c * u)));
true
gap> c := SkewCoset(S, x ^ 5 + w);;  [c = SkewCoset(SkewQuotientModule(R, 4, 1), [w, 1, 0, 0]), c - c = Zero(S)];
[ true, true ]
gap> List([c + 1, x + c, 3 * c, w * c, c * w, -c], Representative);
[ x+Z(2^2)^2, Z(2^2), x+Z(2^2), Z(2^2)*x+Z(2^2)^2, Z(2^2)^2*x+Z(2^2)^2, x+Z(2^2) ]

# Where x^n - a is not central there is only the left action.
gap> d := SkewCoset(SkewQuotientModule(R, 3, 1), x);;  x ^ 2 * d;
<Z(2)^0 modulo x^3+Z(2)^0>
gap> d * d;
Error, cosets multiply only if x^n - a is central, and x^3+Z(2)^0 is not: the order 2 of theta does not divide n
gap> SkewCoset(SkewQuotientModule(R, 2, w), x) ^ 2;
Error, cosets multiply only if x^n - a is central, and x^2+Z(2^2) is not: theta does not fix a
gap> c + d;
Error, the cosets must lie in one module (not in <GF(2^2)[x; c -> c^2] modulo x^4+Z(2)^0> and in <GF(2^2)[x; c -> c^2] modulo x^3+Z(2)^0>)
gap> SkewCoset(S, [1, 0]);
Error, <f> must be a vector of length 4 (not a list of length 2)
gap> SkewQuotientModule(R, 4, 0);
Error, <a> must be a nonzero element of GF(2^2) (not 0)
gap> SkewQuotientModule(R, 0, 1);
Error, <n> must be a positive integer (not 0)
