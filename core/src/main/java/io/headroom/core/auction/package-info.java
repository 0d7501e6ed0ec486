/**
 * Clears a Capacity Auction (Chapter F of the Code): decides which offers win, and what they are paid. Callers start at
 * {@link io.headroom.core.auction.Clearing}, and docs/clearing.md describes the method.
 *
 * <p>Read the rules first:
 *
 * <ol>
 *   <li>{@code AuctionInput}, {@code Offer}, {@code DemandCurve} and {@code NetConstraint}: what goes in.
 *   <li>{@code OfferLimits} and {@code InputCheck}: what a unit may offer, and which inputs are refused.
 *   <li>{@code ClearingPrice}, {@code Eligibility} and {@code Ranking}: the price, which pairs may or must clear, and
 *       the order of the tie-break.
 *   <li>{@code OutcomeCheck}: every rule that an outcome must obey, written without any of the search.
 *   <li>{@code ClearingResult}, {@code Reason} and {@code Report}: what comes out.
 * </ol>
 *
 * <p>Then read the search, which is a branch and bound:
 *
 * <ol>
 *   <li>{@code Book}, {@code Case} and {@code Score}: its data.
 *   <li>{@code Relaxation}, {@code Branching} and {@code Search}: the bound, the branching and the main loop.
 *   <li>{@code ShadowPrices}, {@code Pools} and {@code Crowds} (with {@code CrowdSplit} and {@code SubsetTable}): what
 *       makes the search fast.
 *   <li>{@code TieBreak} (with {@code SumGroup} and {@code SumPuzzle}): the choice among equally good outcomes.
 * </ol>
 *
 * <p>The comments use these terms:
 *
 * <ul>
 *   <li>A <b>pair</b> is one price and quantity in an offer; an inflexible pair clears wholly or not at all.
 *   <li>An <b>outcome</b> says how many kW of each pair clear.
 *   <li>The <b>book</b> is the auction's input in whole kW and cents, with the pairs numbered in tie-break order.
 *   <li>A <b>score</b> says how good an outcome is: least shortfall first, then greatest Net Social Welfare.
 *   <li>A <b>case</b> is one branch of the search, in which each pair is either <b>settled</b> (fixed as full or empty)
 *       or still <b>open</b>.
 *   <li>The <b>relaxation</b> of a case is its best outcome if every open pair were flexible.
 *   <li>The <b>bound</b> of a case is the score of its relaxation, which no outcome of the case can beat.
 *   <li>A <b>gate</b> is an area, or the whole auction, whose one-year pairs must all clear before certain exempt pairs
 *       can; it is open if they all clear, and shut otherwise.
 *   <li>A <b>round</b> is one pass of the search, which looks only for outcomes that score at least a <b>floor</b>.
 *   <li>The <b>allowance</b> is how far a round's floor lies below the bound that the round starts from.
 *   <li>The <b>slack</b> of a case is how much welfare it can lose from its bound and still reach both the floor and
 *       the best score so far.
 *   <li>A <b>shadow price</b> is what one more kW in an area is worth in a relaxation.
 *   <li>A <b>pool</b> is a set of inflexible pairs with the same price and area, so that only their sum affects the
 *       score.
 *   <li>A <b>pool limit</b> ({@code Case.Bound}) is the least and the most kW that a case lets one pool clear.
 *   <li>A <b>crowd</b> is a set of inflexible pairs in one area whose prices are close together.
 *   <li>The <b>margin</b> is the price of a crowd's partly cleared pair; by default the crowd's cheaper pairs clear and
 *       the others do not.
 *   <li>A <b>flip</b> reverses that default for one pair of a crowd.
 *   <li>The <b>loss</b> of a flip is the welfare that it gives up: the pair's size times the distance of its price from
 *       the margin.
 * </ul>
 */
@NullMarked
package io.headroom.core.auction;

import org.jspecify.annotations.NullMarked;
