#! @Chapter Operations of GUAVA
#! @Section What to expect
#!
#! GUAVA is &GAP;'s package for codes, and its manual defines the functions that this chapter
#! names. The chapter tells you which of them this package answers itself, and where its answer
#! differs from what GUAVA would say. It applies to <E>fast codes</E>: all codes that this package
#! makes, including those from `FastLinearCode`. A call without a fast code among its arguments is
#! still answered by GUAVA alone.
#!
#! A word may be given as a codeword, a vector, a string of digits or a polynomial, whose
#! coefficients are its entries. A polynomial of the ring of a skew-constacyclic code is taken
#! modulo <M>x^n - a</M>, and any other must have a degree below <M>n</M>. A code with a generator
#! polynomial refuses to decode a skew polynomial of another ring.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> g := x^3 + w * x^2 + w * x + 1;;  C := SkewCyclicCode(g, 6);;
#! gap> x * g in C;  Codeword(g, C);  Decodeword(C, g + x^5) = g;
#! true
#! [ 1 a a 1 0 0 ]
#! true
#! @EndExampleSession
#!
#! @Section Constructions
#!
#! If one of the codes that go into a construction is fast and the result is linear, then the result
#! is fast too. No argument is changed.
#!
#! <Table Align="ll">
#! <Row><Item>Other columns</Item><Item><C>PuncturedCode</C>, <C>ShortenedCode</C>,
#! <C>ExtendedCode</C>, <C>LengthenedCode</C>,</Item></Row>
#! <Row><Item></Item><Item><C>PermutedCode</C>, <C>StandardFormCode</C>, <C>ResidueCode</C>,
#! <C>ConstructionBCode</C></Item></Row>
#! <Row><Item>Other words</Item><Item><C>AugmentedCode</C>, <C>ExpurgatedCode</C>, <C>SubCode</C>,
#! <C>DualCode</C>, <C>HullCode</C></Item></Row>
#! <Row><Item>Two codes</Item><Item><C>UnionCode</C>, <C>IntersectionCode</C>,
#! <C>DirectSumCode</C> or <C>+</C>, <C>UUVCode</C>,</Item></Row>
#! <Row><Item></Item><Item><C>DirectProductCode</C> or <C>*</C>,
#! <C>ConcatenationCode</C>,</Item></Row>
#! <Row><Item></Item><Item><C>ExtendedDirectSumCode</C>,
#! <C>AmalgamatedDirectSumCode</C></Item></Row>
#! <Row><Item>Chains</Item><Item><C>ConstructionXCode</C>, <C>ConstructionXXCode</C>, <C>BZCode</C>,
#! <C>BZCodeNC</C></Item></Row>
#! <Row><Item>Subfields</Item><Item><C>ConversionFieldCode</C>, <C>TraceCode</C></Item></Row>
#! <Row><Item>Sets of words</Item><Item><C>EvenWeightSubcode</C>, <C>ConstantWeightSubcode</C>,
#! <C>CosetCode</C>,</Item></Row>
#! <Row><Item></Item><Item><C>AddedElementsCode</C>, <C>RemovedElementsCode</C>,
#! <C>BlockwiseDirectSumCode</C></Item></Row>
#! </Table>
#!
#! A result that is not linear is an unrestricted GUAVA code, which lists its words. All further
#! questions about it go to GUAVA.
#!
#! A new code inherits a lower bound on its distance only from bounds that this package has proved,
#! and an upper bound only from one of its own words. So it pays to ask for the distances of the
#! parts first. The package also checks whether a shift preserves the new code, with its columns in
#! consecutive blocks of one length, and the distance search then uses that shift. A permuted code
#! and the image over a subfield use the shift of the code that they come from, as far as it
#! survives.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> chain := [SkewCyclicCode(x + 1, 6), SkewCyclicCode(x^2 + 1, 6)];;
#! gap> List(chain, MinimumDistance);
#! [ 2, 2 ]
#! gap> ConstructionXCode(chain, [RepetitionCode(1, GF(4))]);
#! a linear [7,5,2]1..2 Construction X code
#! @EndExampleSession
#!
#! These constructions do more than GUAVA's, or settle what its manual leaves open:
#!
#! * `ConstructionBCode` works over every field, and the inner codes of `BZCode` may lie over a
#!   field that is not prime.
#! * In `ConstructionXCode`, the dimensions of the auxiliary codes are those of the largest code
#!   minus each of the others.
#! * `TraceCode(C, F)` goes to the subfield <M>F</M>, and `TraceCode(C)` to the prime field.
#! * `StandardFormCode` brings a cyclic code into standard form too.
#! * `AmalgamatedDirectSumCode` joins the last column of the first code with the first column of the
#!   second. Only if such a column is zero does it change places with the nearest one that is not.
#!
#! @Section Questions
#!
#! <Table Align="ll">
#! <Row><Item>Matrices</Item><Item><C>GeneratorMat</C>, <C>CheckMat</C>, <C>GeneratorPol</C>,
#! <C>CheckPol</C>, <C>RootsOfCode</C></Item></Row>
#! <Row><Item>Properties</Item><Item><C>=</C>, <C>in</C>, <C>IsSubset</C>, <C>IsCyclicCode</C>,
#! <C>IsSelfDualCode</C>,</Item></Row>
#! <Row><Item></Item><Item><C>IsSelfOrthogonalCode</C>, <C>OptimalityCode</C></Item></Row>
#! <Row><Item>Words</Item><Item><C>Codeword</C>, <C>CodewordNr</C>, <C>m * C</C>,
#! <C>InformationWord</C>, <C>Syndrome</C></Item></Row>
#! <Row><Item>Distance</Item><Item><C>MinimumDistance</C>, <C>MinimumWeight</C>,
#! <C>MinimumWeightWords</C>,</Item></Row>
#! <Row><Item></Item><Item><C>MinimumDistanceLeon</C>, <C>MinimumDistanceRandom</C>,</Item></Row>
#! <Row><Item></Item><Item><C>DecreaseMinimumDistanceUpperBound</C>,
#! <C>UpperBoundMinimumDistance</C></Item></Row>
#! <Row><Item>Weights</Item><Item><C>WeightDistribution</C>,
#! <C>DistancesDistribution</C>,</Item></Row>
#! <Row><Item></Item><Item><C>CodeDistanceEnumerator</C>,
#! <C>CodeMacWilliamsTransform</C></Item></Row>
#! <Row><Item>Decoding</Item><Item><C>Decode</C>, <C>Decodeword</C>,
#! <C>NearestNeighborDecodewords</C>,</Item></Row>
#! <Row><Item></Item><Item><C>PermutationDecode</C>, <C>PermutationDecodeNC</C>,
#! <C>BitFlipDecoder</C></Item></Row>
#! <Row><Item>Cosets</Item><Item><C>SyndromeTable</C>, <C>StandardArray</C>, <C>CoveringRadius</C>,
#! <C>SetCoveringRadius</C>,</Item></Row>
#! <Row><Item></Item><Item><C>ExhaustiveSearchCoveringRadius</C>,
#! <C>IncreaseCoveringRadiusLowerBound</C>,</Item></Row>
#! <Row><Item></Item><Item><C>GeneralLowerBoundCoveringRadius</C>,
#! <C>GeneralUpperBoundCoveringRadius</C>,</Item></Row>
#! <Row><Item></Item><Item><C>UpperBoundCoveringRadiusCyclicCode</C></Item></Row>
#! <Row><Item>Norms</Item><Item><C>CoordinateNorm</C>, <C>GeneralizedCodeNorm</C></Item></Row>
#! <Row><Item>Equivalence</Item><Item><C>IsEquivalent</C>, <C>CodeIsomorphism</C>,
#! <C>AutomorphismGroup</C>,</Item></Row>
#! <Row><Item></Item><Item><C>PermutationAutomorphismGroup</C>,
#! <C>PermutationGroup</C></Item></Row>
#! </Table>
#!
#! GUAVA's other functions, such as `IsMDSCode`, `IsPerfectCode`, `CodeNorm` and
#! `OuterDistribution`, are formulas on top of these. The package's tests compare them with brute
#! force too. Only the decoders for GUAVA's generalized Reed-Solomon codes refuse a fast code.
#!
#! * `MinimumDistanceLeon` is the exact distance. `MinimumDistanceRandom` and
#!   `DecreaseMinimumDistanceUpperBound` give a light codeword and its weight, which is only an
#!   upper bound. They try as many information sets as you ask for runs, always the same ones.
#! * `PermutationDecode`, `PermutationDecodeNC` and `BitFlipDecoder` return a nearest codeword.
#! * `CodewordNr(C, i)` is always entry <M>i</M> of `AsSSortedList(C)`.
#! * `UpperBoundCoveringRadiusCyclicCode` is <M>n - k</M> unless the code is binary.
#! * `GeneralizedCodeNorm` is a maximum over all words, like `CoordinateNorm`.
#! * A codeword shows its entries as powers of `a`, which generates the least field that holds them.
#!   If a prime above <M>2^{32}</M> divides the order of `a`, it shows them as &GAP; does.
#!
#! @Section Cosets and the covering radius
#!
#! `CoveringRadius` fills a table with one byte for each of the <M>q^{{n-k}}</M> cosets, in <M>k</M>
#! passes. If that table would not fit into the memory, it is an error, unless the sphere-covering
#! bound already shows that the radius is <M>n - k</M>. `SyndromeTable` finds all leaders at once
#! and keeps them packed. Above <M>2^{14}</M> cosets it is an enumerator: a list that makes the two
#! codewords of a row when you ask for that row.
#!
#! A code has <E>few cosets</E> if their number times its length is at most <M>2^{30}</M>. Then both
#! general bounds are the radius itself, and so is `IncreaseCoveringRadiusLowerBound(C)`. With more
#! cosets, or with a distance at which to stop, that function returns a record with the
#! `boundsCoveringRadius` and a `cosetLeader` that is as heavy as it could find or as you asked for.
#! `ExhaustiveSearchCoveringRadius` returns a list that holds only the radius.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> C := SkewCyclicCode(x^3 + w * x^2 + w * x + 1, 6);;
#! gap> CoveringRadius(C);
#! 2
#! gap> Collected(List(SyndromeTable(C), row -> Weight(row[1])));
#! [ [ 0, 1 ], [ 1, 18 ], [ 2, 45 ] ]
#! @EndExampleSession
