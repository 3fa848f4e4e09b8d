/**
 * A set as a Boolean formula of inequalities, some of them under "there is a value of these hidden variables".
 *
 * <p>A formula also has a value, negative inside: AND is the greatest value of its operands, OR the least, and "there is"
 * the least over the hidden variables. It stands for the closure of its interior, so an inequality and its opposite
 * cancel, which is what lets flush faces leave no skin. A formula narrowed to a box is valid in and near that box only.
 */
@NullMarked
package dev.bricard.kernel.solid.formula;

import org.jspecify.annotations.NullMarked;
