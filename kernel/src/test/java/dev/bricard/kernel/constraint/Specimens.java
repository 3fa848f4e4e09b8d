package dev.bricard.kernel.constraint;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import java.util.List;
import java.util.stream.Stream;

/** Every form of every kind of constraint, each on a rough drawing, with the freedoms that it takes away. */
final class Specimens {
    private static final String FLAT = """
            point a 0 0; point b 10 1; point c 2 6; point d 11 8; point e 10.3 1.4; point f 5 2
            segment ab a b; segment cd c d; segment bd b d
            point o 5 4; circle small o 2.5; point q 6 4.5; circle big q 4.5; point r 12 5; circle far r 3
            point k 9.5 4; point t 12.4 4.3; arc fillet k b t
            point u 15 6; bend bow b u 0.2; point v 0 -2; point w 9 -1; bend sag v w -0.1
            point m 4 11; point n 8 12; ellipse oval m n 2.5; point m2 12 12; point n2 14 15; ellipse egg m2 n2 2
            point s1 7.5 13; point s2 0.6 9.4; ellipticalArc cap m n 2.4 s1 s2
            point h 12 1.6; point i 14 -3; point j 18 0; point l 20 4
            spline wave b h i j l knots=0,0,0,0,2,5,5,5,5 weights=1,2,0.7,1,1
            point x 14 0.3; point y 15 3; circle roller y 2.5
            point b1 0 14; point b2 6 15; point b3 2 18; segment edge b1 b2; circle hole b3 1; body plate edge hole
            point i1 5 11.3; circle kiss i1 2; point z1 1 2.6; point z2 10 3.1; segment rim z1 z2; point z3 12.2 2.5
            point z4 10.1 4.1; point z5 11.2 4.6; arc lip z4 z2 z5; segment ac a c; segment bc b c; segment tb t b
            segment bl b l
            """;

    private static final String FLAT_FORMS = """
            2 fixed a; 4 fixed ab; 3 fixed small; 5 fixed fillet; 5 fixed bow; 5 fixed oval; 3 fixed plate; 3 fixed edge
            2 coincident b e; 2 coincident b1 m
            1 on f ab; 1 on f small; 1 on d fillet; 1 on x bow; 1 on c oval; 1 on x wave; 1 on m edge
            1 horizontal ab; 1 horizontal a f; 1 vertical bd; 1 vertical a c; 1 horizontal edge
            1 parallel ab cd; 1 perpendicular ab bd; 1 parallel edge cd
            1 tangent ab small; 1 tangent small big; 1 tangent big small; 1 tangent small far; 1 tangent fillet cd
            1 tangent ab fillet; 1 tangent ab bow; 1 tangent sag big; 1 tangent bow far; 1 tangent ab wave
            2 tangent ab cd; 1 tangent ab bd; 1 tangent cd oval; 1 tangent oval big; 1 tangent oval egg
            1 tangent wave roller; 1 tangent bow wave; 1 tangent hole oval
            2 smooth ab wave; 2 smooth fillet wave; 2 smooth bow wave; 2 smooth oval kiss
            1 equal ab cd; 1 equal small far; 1 equal fillet far; 1 equal ab bow; 2 equal oval egg
            2 concentric small big; 2 concentric fillet far; 2 concentric oval big
            2 midpoint f ab; 2 symmetric a c o; 2 symmetric v c ab
            1 collinear a f b; 2 collinear a f b e; 2 collinear ab cd; 1 collinear ab bd
            1 distance a c = 5; 2 distance b e = 0; 1 distance c ab = 4; 1 distance ab v = 3; 1 distance f ab = 0
            1 distance c small = 2; 1 distance o big = 3; 1 distance ab small = 2; 1 distance small far = 1
            1 distance small big = 0.5; 1 distance x bow = 2; 2 distance ab cd = 5; 1 distance sag small = 2
            1 distanceX a b = 12; 1 distanceY a c = 4; 1 distanceX c = 3; 1 distanceY ab = 2
            1 length ab = 12; 1 length fillet = 5; 1 length bow = 8
            1 radius small = 2; 1 radius fillet = 2; 1 diameter far = 7
            1 angle ab = 20°; 1 angle ab cd = 15°; 1 angle b a c = 50°; 1 angle fillet = 70°; 1 angle bow = -20°
            1 angle big far = 100°; 1 angle bd far = 60°; 1 angle small far = 180°; 1 angle ab bow = 30°
            1 within f ab; 1 within v ab; 1 within d fillet; 1 within x bow; 1 within w bow
            1 distanceAlong a c bd = 5; 1 length wave = 16; 1 length cap = 10; 1 perimeter ab ac bc = 25
            1 area ab ac bc = 35; 1 area fillet tb = 2; 1 area wave bl = 25; 1 area oval = 30; 1 perimeter oval = 20
            1 area small = 22; 2 linearPattern a f b count=3; 1 linearPattern small far count=2
            3 circularPattern o a b d count=3; 3 mirror bd small far; 4 mirror f a v d c; 3 offset ab rim
            6 offset ab fillet rim lip
            """;

    private static final String SPACE = """
            point a 0 0 0; point b 10 1 1; point c 2 6 2; point d 11 8 4; point e 10.3 1.4 0.5; point f 5 2 1
            point g 3 -2 8; segment ab a b; segment cd c d; segment bd b d; segment cg c g
            point o 5 4 4; sphere small o 2.5; point q 6 4.5 4; sphere big q 4.5; point r 12 5 5; sphere far r 3
            plane floor 0.1 -0.1 2 -1; plane roof 0 0.2 1 9; plane wall 1 0.1 0.2 14
            point k 5 4.2 1.5; circle ring k 3 0.1 0 1; point k2 11.5 4 2; circle hoop k2 3 0 0.2 1
            workplane sheet 1 0 3 0 0.1 1 1 0.1 0
            point p1 0 0 on=sheet; point p2 6 1 on=sheet; point p3 5 4 on=sheet; point p4 8 4.5 on=sheet
            segment line p1 p2 on=sheet; arc turn p3 p2 p4 on=sheet; ellipse oval p3 p4 2 on=sheet
            spline wave p1 p2 p3 p4 on=sheet; segment strut p2 d
            point b1 0 0 10; point b2 6 1 11; point b3 2 5 10; plane face 0 0.1 1 10; segment edge b1 b2
            body block edge b3 face
            """;

    private static final String SPACE_FORMS = """
            3 fixed a; 4 fixed small; 3 fixed floor; 6 fixed ring; 6 fixed sheet; 2 fixed p1; 6 fixed block
            3 coincident b e; 3 coincident p1 a; 3 coincident b1 g
            2 on f ab; 1 on f small; 1 on f floor; 2 on f ring; 1 on f sheet; 2 on f line; 2 on f turn; 2 on f oval
            2 on f wave; 1 on g face; 1 on p3 line
            1 horizontal ab; 1 vertical c g; 1 horizontal line
            2 parallel ab cd; 2 parallel floor roof; 1 parallel ab floor; 2 parallel ring floor; 2 parallel face sheet
            1 perpendicular ab bd; 1 perpendicular floor wall; 2 perpendicular ab wall; 2 perpendicular cg ring
            1 tangent small floor; 1 tangent small big; 1 tangent small far; 1 tangent ab small; 4 tangent ab cd
            2 tangent ab floor; 3 tangent floor roof; 2 tangent ab bd; 3 tangent ab ring; 3 tangent ring hoop
            1 tangent hoop wall; 1 tangent ring far; 1 tangent line turn; 2 tangent strut turn
            1 equal ab cd; 1 equal small far; 1 equal ring turn; 1 equal line ab
            3 concentric small big; 3 concentric ring small; 3 concentric turn ring
            3 midpoint f ab; 3 symmetric a d o; 3 symmetric a g sheet; 3 symmetric a d cg
            2 collinear a f b; 4 collinear ab cd; 4 collinear edge ab; 1 coplanar a b c d; 2 coplanar a b c d f
            1 distance a c = 5; 3 distance b e = 0; 1 distance c ab = 4; 2 distance f ab = 0; 1 distance c floor = 4
            1 distance c small = 2; 1 distance ab small = 2; 1 distance small far = 1; 1 distance small floor = 1
            1 distance ab cg = 3; 3 distance ab cd = 5 side=PARALLEL; 2 distance ab roof = 7
            3 distance floor roof = 8 side=BACK
            1 distanceZ a b = 2; 1 distanceZ c = 3; 1 distanceX p2 = 5
            1 length ab = 12; 1 length turn = 5; 1 radius ring = 2; 1 diameter far = 7
            1 angle ab cd = 25°; 2 angle ab cd = 0°; 1 angle b a c = 50°; 1 angle floor wall = 60°
            2 angle floor roof = 0°; 1 angle ab floor = 20°; 1 angle ab floor = 0°; 2 angle ab wall = 90°
            1 angle big far = 100°; 1 angle far wall = 60°
            2 within f ab; 2 within f turn; 1 distanceAlong a g floor = 6; 3 linearPattern a f b count=3
            2 circularPattern cg a f count=2; 4 mirror sheet small big
            """;

    record Specimen(Sketch sketch, int freedomsTaken) {
        Constraint constraint() {
            return sketch.constraints().get(0);
        }

        @Override
        public String toString() {
            return sketch.dimension() + "D " + constraint().id();
        }
    }

    private Specimens() {}

    static Stream<Specimen> all() {
        return Stream.concat(on(Sketches.flat(FLAT), FLAT_FORMS), on(Sketches.space(SPACE), SPACE_FORMS));
    }

    private static Stream<Specimen> on(Sketch drawing, String forms) {
        return Stream.of(forms.strip().split("[;\n]", -1)).map(String::strip).map(form -> {
            List<Constraint> one = List.of(Sketches.constraint(form.substring(2)));
            return new Specimen(new Sketch(drawing.dimension(), drawing.entities(), one), form.charAt(0) - '0');
        });
    }
}
