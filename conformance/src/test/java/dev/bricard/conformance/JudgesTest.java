package dev.bricard.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.bricard.conformance.judge.Expectation;
import dev.bricard.conformance.measure.Formula;
import dev.bricard.conformance.suite.BadCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each judge accepts a right answer, and rejects one that is wrong in a single place. */
class JudgesTest {
    private static final String TRIANGLE = "[{id:a,point:{}},{id:b,point:{x:4}},{id:c,point:{y:3}}]";

    private static boolean holds(String expected, String actual) {
        return Expectation.holds(JsonParser.parseString(expected), JsonParser.parseString(actual));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a.b':1}                              | {a:{b:'1',c:2}}                | {a:{c:1}}
            {'a.*.b':[1,2]}                        | {a:[{b:1},{},{b:2}]}           | {a:[{b:2},{b:1}]}
            {'a.p.x':1,'a.-1.x':2}                 | {a:[{id:p,x:1},{x:2}]}         | {a:[{id:q,x:1},{x:2}]}
            0.3                                    | 0.30000000000000004            | 'NaN'
            {'!set':[{},{a:1}]}                    | [{a:1},{a:2}]                  | [{a:1},{a:2},{a:3}]
            {'!has':[p,p]}                         | [p,q,p]                        | [p,q]
            {'!each':{'!atMost':2}}                | [1,2]                          | []
            {'!distinct':1}                        | [{a:1},{a:1}]                  | [{a:1},{a:2}]
            {'!ascending':numbers}                 | ['9','10']                     | ['10','9']
            {'!present':true}                      | 0                              | ''
            {'!encloses':{value:3,width:1}}        | {lower:2.5,upper:3}            | {lower:0,upper:'Infinity'}
            {'!same':[{id:a,x:1},{id:b}]}          | [{id:b},{id:a,x:1}]            | [{id:b},{id:a,x:1.0000000000000002}]
            {'!same':[{id:a}]}                     | [{id:a}]                       | [{id:a},{id:a}]
            {'!inside':{center:[0,0],radius:5}}    | {min:[-3,0],max:[1,4]}         | {min:[-3.1,0],max:[1,4]}
            {'!region':{area:2}}                   | {grid:1,polygons:[{outer:{xy:[0,0,2,0,0,2]}}]} | {grid:1,polygons:[{outer:{xy:[0,0,0,2,2,0]}}]}
            {'!region':{}}                         | {grid:1,polygons:[]}           | {grid:1,polygons:[{outer:{xy:[0,0,4,0,0,2,1,3]}}]}
            {'!xml':{text:x}}                      | 'PGE+eDwvYT4='                 | 'PGE+eDwvYj4='
            """)
    void tellsRightFromWrong(String expected, String right, String wrong) {
        assertThat(holds(expected, right)).isTrue();
        assertThat(holds(expected, wrong)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed:{entities:[bc]}
            coincident:{entities:[c,twin]}
            on:{entities:[c,rim]}
            on:{entities:[m,bc]}
            vertical:{entities:[a,c]}
            perpendicular:{entities:[ab,ac]}
            parallel:{entities:[ac,upright]}
            tangent:{entities:[small,bc]}
            equal:{entities:[ac,upright]}
            midpoint:{entities:[m,bc]}
            symmetric:{entities:[b,c,m]}
            collinear:{entities:[b,m,c]}
            distance:{entities:[a,bc],value:2.4}
            distanceY:{entities:[b,c],value:3}
            distanceY:{entities:[c],min:1,max:3}
            length:{entities:[bc],expression:'sqrt(w^2 + 9)'}
            angle:{entities:[ab,ac],value:1.5707963267948966}
            angle:{entities:[c,b,a],value:0.6435011087932844}
            equation:{expression:'side - w - 1'}
            """)
    void aConstraintIsMeasuredAfresh(String constraint) {
        String solves = """
                {'!solves':{parameters:[{name:w,value:4}],
                  entities:[{id:a,point:{}},{id:b,point:{x:4}},{id:c,point:{y:3}},{id:twin,point:{y:3}},{id:m,point:{x:2,y:1.5}},
                    {id:d,point:{x:4,y:3}},{id:ab,segment:{start:a,end:b}},{id:ac,segment:{start:a,end:c}},
                    {id:bc,segment:{start:b,end:c}},{id:upright,segment:{start:b,end:d}},
                    {id:rim,circle:{center:a,radius:3}},{id:small,circle:{center:a,radius:2.4}}],
                  constraints:[{id:side,reference:true,length:{entities:[bc]}},{id:it,CONSTRAINT}]}}
                """.replace("CONSTRAINT", constraint);
        assertThat(holds(solves, "{entities:[]}")).isTrue();
        assertThat(holds(solves, "{entities:[{id:c,point:{x:1e-5,y:3.00003}}]}"))
                .isFalse();
    }

    @Test
    void aMirrorImageIsAnotherFigure() {
        String congruent = "{'!congruent':" + TRIANGLE + "}";
        assertThat(holds(congruent, "{entities:[{id:a,point:{x:1}},{id:b,point:{x:1,y:4}},{id:c,point:{x:-2}}]}"))
                .isTrue();
        assertThat(holds(congruent, "{entities:[{id:a,point:{x:1}},{id:b,point:{x:1,y:4}},{id:c,point:{x:4}}]}"))
                .isFalse();
    }

    @Test
    void aMeshWithATriangleMissingOrTurnedIsNotClosed() {
        String corner = "{vertices:[0,0,0,3,0,0,0,3,0,0,0,3],triangles:[0,2,1,0,1,3,0,3,2LAST]}";
        assertThat(holds("{'!mesh':{closed:true,euler:2,volume:4.5,farthest:3}}", corner.replace("LAST", ",1,2,3")))
                .isTrue();
        assertThat(holds("{'!mesh':{closed:false}}", corner.replace("LAST", ",1,3,2")))
                .isTrue();
        assertThat(holds("{'!mesh':{closed:false}}", corner.replace("LAST", "")))
                .isTrue();
        assertThat(holds("{'!mesh':{nearest:1.7320508}}", "{vertices:[3,0,0,0,3,0,0,0,3],triangles:[0,1,2]}"))
                .isTrue();
        assertThat(holds("{'!mesh':{}}", corner.replace("LAST", ",1,2,9"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                    | -9
            2^x^2                   | 512
            12 / x / 2 - 1 - 1      | 0
            max(1, x, .5e1) * cos(pi) | -5
            (x + 1                  | NaN
            x x                     | NaN
            """)
    void expressionsAreReadAsTheApiReadsThem(String text, Double value) {
        assertThat((Double) Formula.evaluate(text, name -> 3)).isEqualTo(value);
    }

    @Test
    void aMisspeltJudgeIsNotSwallowedByNot() {
        assertThatThrownBy(() -> holds("{'!not':{'!cuont':1}}", "[]")).isInstanceOf(BadCase.class);
    }
}
