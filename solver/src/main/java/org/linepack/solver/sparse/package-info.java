/**
 * The sparse LDLᵀ factorisation behind the interior-point method: a fill-reducing ordering, the supernodal analysis and
 * the multifrontal arithmetic. Internal to the solver module; its public types are not part of Linepack's API.
 */
package org.linepack.solver.sparse;
