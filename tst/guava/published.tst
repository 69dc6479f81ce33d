# D. Boucher, A first step towards the skew duadic codes, Table 5: a skew-cyclic [34,18] code gets two
# more columns and becomes self-dual. Its binary image is a [72,36,12] code.
gap> R := SkewPolynomialRing(GF(4));;  w := Z(4);;
gap> duadic := function(g, tails)
>      local rows;
>      rows := GeneratorMat(SkewCyclicCode(SkewPolynomialByDigits(R, g), 34));
>      return FastLinearCode(List([1 .. 18], i -> Concatenation(rows[i], tails[2 - i mod 2])), GF(4));
>    end;;
gap> codes := [duadic("22023220001131011", [[1, w], [1, w ^ 2]]), duadic("31331301030131131", [[1, w ^ 2], [1, w]])];;
gap> images := List(codes, C -> SubfieldImageCode(C, [w, w ^ 2]));;
gap> List(Concatenation(codes, images), C -> [WordLength(C), Dimension(C), MinimumDistance(C), IsSelfDualCode(C)]);
[ [ 36, 18, 9, true ], [ 36, 18, 11, true ], [ 72, 36, 12, true ], [ 72, 36, 12, true ] ]
gap> List(images, NrMinimumWeightWords);
[ 1326, 918 ]

# From the collection linear-code-records of Ignacio Bolivar Centeno (CC BY 4.0): a quasi-cyclic
# [204,10,136] code, a subcode, and Construction X on the two.
gap> S := SkewPolynomialRing(GF(4), 0);;  digits := text -> SkewPolynomialByDigits(S, text);;
gap> blocks := digits("111113300122220113220111111120111033222211") * List(["1", "100230313", "11310201", "0112313"], digits);;
gap> chain := List([blocks, digits("231") * blocks], polys -> SkewQuasiTwistedCode(polys, 51, 1));;
gap> record := ConstructionXCode(chain, [FastLinearCode(["01111", "10123"], GF(4))]);;
gap> List(Concatenation(chain, [record]), C -> [WordLength(C), Dimension(C), MinimumDistance(C)]);  WeightDistribution(record)[141];
[ [ 204, 10, 136 ], [ 204, 8, 140 ], [ 209, 10, 140 ] ]
6129
