package dev.bricard.kernel.region;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Rational;
import dev.bricard.kernel.exact.Vector2;
import dev.bricard.kernel.work.Refusal;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** The map from (x, y) to (xx x + xy y + dx, yx x + yy y + dy). Its numbers are read as the grid reads coordinates. */
public record AffineMap(double xx, double xy, double dx, double yx, double yy, double dy) {
    public AffineMap {
        if (!DoubleStream.of(xx, xy, dx, yx, yy, dy).allMatch(Double::isFinite)) {
            throw new Refusal(Refusal.Reason.BAD_VALUE, "", "matrix", "A matrix must hold finite numbers.");
        }
    }

    /** The same map, for points that are counted in steps. It refuses an image beyond the grid's limit. */
    UnaryOperator<ExactPoint> inSteps(Grid grid) {
        Vector2<Rational> firstRow = new Vector2<>(grid.read(xx), grid.read(xy));
        Vector2<Rational> secondRow = new Vector2<>(grid.read(yx), grid.read(yy));
        Vector2<Rational> shift = new Vector2<>(grid.inSteps(dx), grid.inSteps(dy));
        return point -> {
            ExactPoint image =
                    ExactPoint.of(new Vector2<>(firstRow.dot(point.exact()), secondRow.dot(point.exact())).plus(shift));
            if (abs(image.x()) > Grid.LIMIT || abs(image.y()) > Grid.LIMIT) {
                throw grid.tooFar("The image of a region under a matrix");
            }
            return image;
        };
    }
}
